import { createPreparer, plainForm } from "../../prepare.js";
import { codeOf } from "../../utf8.js";
import { chained, type Filter, fromTheRight, type LineCounter, sliced } from "../filters.js";
import { BLANK, NEWLINE, type Pass, plainToken, textOf } from "../pass.js";
import type { Intake } from "../string-walker.js";
import type { CodedPass } from "./dense.js";
import type { Tokenizer } from "./lane.js";
import { createTableWalker } from "./table-walker.js";

/** What a pass reads. */
interface Source extends Pick<CodedPass, "plainToken" | "readsText"> {
  tokenizer: Tokenizer;
}

function textSource({ spelling, admit = plainToken }: Intake): Source {
  return {
    readsText: true,
    plainToken(code) {
      const char = String.fromCharCode(code);
      const form = plainForm(spelling, char);
      // A kernel runs only U+0020 together.
      return form && (form !== " " || code === 32) ? admit(form, char) : "";
    },
    tokenizer: (take) => createPreparer(spelling, (char, code) => take(admit(char, String.fromCodePoint(code)))),
  };
}

const SURROGATES = 0xd800;
const AFTER_SURROGATES = 0xe000;

/**
 * Between two passes each token is a code point, given out as tokens are met. So the stream is UTF-8 like the text,
 * one kernel walks both, and nearly every token is one byte. Line ends and spaces keep their own codes.
 */
function createLink(): Source & Pick<CodedPass, "codesOf"> {
  const tokens: string[] = [];
  const codes = new Map<string, number[]>();
  const assign = (token: string, code: number): number[] => {
    tokens[code] = token;
    codes.set(token, [code]);
    return [code];
  };
  assign(NEWLINE, 10);
  assign(BLANK, 32);
  let next = 0;
  const freeCode = (): number => {
    while (tokens[next]) next = next + 1 === SURROGATES ? AFTER_SURROGATES : next + 1;
    return next;
  };
  return {
    readsText: false,
    plainToken: (code) => tokens[code],
    tokenizer: (take) => (char, code) => char && take(tokens[code]),
    codesOf: (token) => codes.get(token) ?? (textOf(token) ? assign(token, freeCode()) : []),
  };
}

function createTextCoder(): CodedPass["codesOf"] {
  const known = new Map<string, number[]>();
  return (token) => known.get(token) ?? (known.set(token, [...textOf(token)].map(codeOf)).get(token) as number[]);
}

/** A filter from text to text, with a kernel for each pass. The first and the last pass must read forwards. */
export function createKernelChain(intake: Intake, passes: Pass[], wasm: boolean): Filter & LineCounter {
  let source = textSource(intake);
  const [first, ...later] = passes.map((pass, index) => {
    const link = createLink();
    const codesOf = index < passes.length - 1 ? link.codesOf : createTextCoder();
    const walker = createTableWalker({ ...pass, ...source, codesOf }, source.tokenizer, wasm);
    source = link;
    return pass.reversed ? fromTheRight(walker) : sliced(walker);
  });
  return { ...(first as Filter & LineCounter), ...later.reduce(chained, first) };
}
