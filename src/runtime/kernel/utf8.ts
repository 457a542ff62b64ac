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
    let code = bytes & 0x7f;
    if ((bytes & 0x808080) !== 0) {
      // One byte or two: in Greek no processor could foresee which, so that choice is no branch.
      const isLong = (bytes << 24) >> 31;
      const pair = ((bytes & 0x1f) << 6) | ((bytes >> 8) & 0x3f);
      code = (pair & isLong) | (code & ~isLong);
      at -= isLong;
      if ((isLong & (((bytes & 0xc0e0) ^ 0x80c0) | ((pair - 0x80) >> 31))) !== 0) {
        if ((bytes & 0xc0c0f0) !== 0x8080e0 || pair < 0x20) break;
        code = (pair << 6) | (wordAt(at++) & 0x3f);
      }
    }
    const token = wordAt(plain + WORD * code);
    if (token <= 0) {
      if ((bytes & 0xffff) === CR_LF) continue;
      break;
    }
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
