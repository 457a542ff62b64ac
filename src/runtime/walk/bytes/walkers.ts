import { FIRST_COLUMN } from "../../kernel/layout.js";
import { memo } from "../../memo.js";
import { createPreparer, plainForm } from "../../prepare.js";
import { inReadingOrder, type Pass, runsOf } from "../pass.js";
import type { Intake } from "../string-walker.js";
import { BLANK, NEWLINE, plainToken, textOf } from "../tokens.js";
import { chained, type Filter, fromTheRight, type LineCounter, sliced } from "./filters.js";
import { type Coding, FusedTable } from "./fused-table.js";
import type { Tokenizer } from "./lane.js";
import { createTableWalker } from "./table-walker.js";

/** What a run of passes reads. */
interface Source extends Pick<Coding, "plainToken" | "readsText"> {
  tokenizer: Tokenizer;
}

function textSource({ spelling, admit = plainToken }: Intake): Source {
  return {
    readsText: true,
    plainToken(code) {
      const char = String.fromCharCode(code);
      const form = plainForm(spelling, char);
      // A kernel runs only U+0020 together.
      return form && (form !== " " || code === 32) ? admit(form, code) : "";
    },
    tokenizer: (take) => createPreparer(spelling, (char, code) => take(admit(char, code))),
  };
}

const SURROGATES = 0xd800;
const AFTER_SURROGATES = 0xe000;

/**
 * Between two runs each token is a code point, given out as tokens are met. So the stream is UTF-8 like the text,
 * one kernel walks both, and nearly every token is one byte. Line ends and spaces keep their own codes.
 */
function createLink(): Source & { textFor(token: string): string } {
  const tokens: string[] = [];
  tokens[10] = NEWLINE;
  tokens[32] = BLANK;
  let next = FIRST_COLUMN;
  return {
    readsText: false,
    plainToken: (code) => tokens[code],
    tokenizer: (take) => (char, code) => char && take(tokens[code]),
    textFor: memo((token) => {
      if (token === NEWLINE || token === BLANK) return textOf(token);
      while (tokens[next]) next = next + 1 === SURROGATES ? AFTER_SURROGATES : next + 1;
      tokens[next] = token;
      return String.fromCodePoint(next);
    }),
  };
}

/** A filter from text to text, with a kernel for each run of passes that read the same way. */
export function createByteWalker(intake: Intake, passes: Pass[], wasm: boolean): Filter & LineCounter {
  const encoder = new TextEncoder();
  let source = textSource(intake);
  const [first, ...later] = runsOf(passes).map((run, index, runs) => {
    const link = createLink();
    const textFor = index < runs.length - 1 ? link.textFor : textOf;
    const { reversed } = run[0] ?? {};
    const bytesOf = (token: string): number[] => inReadingOrder({ reversed }, [...encoder.encode(textFor(token))]);
    const walker = createTableWalker(new FusedTable(run, { ...source, bytesOf }, wasm), source.tokenizer);
    source = link;
    return reversed ? fromTheRight(walker) : sliced(walker);
  });
  return { ...(first as Filter & LineCounter), ...later.reduce(chained, first) };
}
