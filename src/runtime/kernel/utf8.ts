// Turns UTF-8 into tokens, as long as it has only plain characters that the host has met. Only streams need it, so
// it is not in index.ts.
import { LINES_END, LINES_READ, WORD } from "./layout.js";
import { setWord, wordAt } from "./platform.js";

const LINE_FEED = 10;
const SPACE = 32;
const CR_LF = 0x0a0d;

/**
 * `plain` has a token for each UTF-16 unit. Gives where the tokens of the whole lines that it read end, leaves in
 * LINES_END where their bytes do, and adds their count to LINES_READ.
 */
export function readUtf8(plain: number, at: number, end: number, to: number): number {
  let done = to;
  setWord(LINES_END, at);
  for (let last = 0, blank = wordAt(plain + WORD * SPACE); at < end; ) {
    const bytes = wordAt(at++);
    let code = bytes & 0xff;
    if (code >= 0x80) {
      const isDouble = (bytes & 0xc0e0) === 0x80c0;
      code = ((code & 0x1f) << 6) | ((bytes >> 8) & 0x3f);
      if (!isDouble) code = (bytes & 0xc0c0f0) === 0x8080e0 && code >= 0x20 ? (code << 6) | ((bytes >> 16) & 0x3f) : 0;
      if (code < 0x80) break;
      at += isDouble ? 1 : 2;
    } else if ((bytes & 0xffff) === CR_LF) continue;
    const token = wordAt(plain + WORD * code);
    if (token <= 0) break;
    setWord(to, token);
    to += ((token ^ blank) | (last ^ blank)) !== 0 ? WORD : 0;
    last = token;
    if (code !== LINE_FEED) continue;
    done = to;
    setWord(LINES_END, at);
    setWord(LINES_READ, wordAt(LINES_READ) + 1);
  }
  return done;
}
