import { ATTACHED, LETTER, TAKEN } from "../kernel/layout.js";
import { kindOfToken } from "../walk/kinds.js";
import { type Pass, type PlainStep, plainPass } from "../walk/pass.js";
import { BLANK, NEWLINE, textOf, tokenOf } from "../walk/tokens.js";
import type { Pipeline } from "./pipeline.js";

/** What a token is to the formats `text` and `phones`. */
type Kind = "phone" | "letter" | "attached" | "number" | "punctuation" | "symbol" | "blank";

function kindOf(token: string): Kind {
  const kind = kindOfToken(token);
  if (kind === TAKEN) return "phone";
  if (kind === LETTER) return "letter";
  if (kind === ATTACHED) return "attached";
  if (token === BLANK) return "blank";
  return /\p{N}/u.test(token) ? "number" : /\p{P}/u.test(textOf(token)) ? "punctuation" : "symbol";
}

/** In place of a gap: whatever was left out had a space in it, or several signs. */
const APART = " ";

/**
 * Writes `within` between the phones of a word and `between` between words, and leaves out spaces and what the options
 * drop. A run of digits, symbols or unknown letters stays whole.
 *
 * A state is empty until the line has had output. Then its lines are the kind of the last token, which an attached
 * mark shares, and the gap since the last output: nothing, APART, or the one sign that may stand inside a number.
 */
function tidyPass({ options, copies }: Pipeline, within: string, between: string): Pass {
  const { punctuation = true, unknown } = options;
  const step: PlainStep = (from, token, write) => {
    if (token === NEWLINE) {
      write(token);
      return "";
    }
    const [open, gap] = from.split("\n");
    const own = kindOf(token);
    const inWord = open === "phone" || open === "letter";
    const kind = own !== "attached" ? own : inWord ? "letter" : open && open !== "blank" ? (open as Kind) : "symbol";
    if (kind === "blank" || (kind === "punctuation" && !punctuation)) {
      const mayBeInNumber = open === "number" && kind !== "blank";
      return from && `${kind}\n${mayBeInNumber ? textOf(token) : APART}`;
    }
    if (kind === "letter" && unknown === "drop") return from && `phone\n${gap && APART}`;
    const runs = kind === "number" || kind === "symbol" || (kind === "letter" && !copies);
    const joins = (kind === open && (runs || own === "attached")) || (own === "attached" && copies);
    const before = !from ? "" : gap ? (gap !== APART && kind === "number" ? gap : between) : joins ? "" : within;
    write(tokenOf(0, before + textOf(token)));
    return `${kind}\n`;
  };
  return plainPass(step);
}

const MAX_COMPOSED = 32;

/** Puts the output in a normal form. It holds a token back only where a mark that follows might compose with it. */
function formPass(form: string, holds: boolean): Pass {
  const step: PlainStep = (held, token, write) => {
    const text = textOf(token);
    if (held && /^\p{M}/u.test(text) && held.length < MAX_COMPOSED) return held + text;
    if (held) write(tokenOf(0, held.normalize(form)));
    if (holds && token !== NEWLINE) return text;
    write(tokenOf(0, text.normalize(form)));
    return "";
  };
  return plainPass(step);
}

/** The passes that lay out the formats `text` and `phones`. Plain text needs none. */
export function layoutPasses(pipeline: Pipeline): Pass[] {
  const { format, separator = " ", wordSeparator, punctuation, unknown, form } = pipeline.options;
  const passes: Pass[] = [];
  if (format === "phones")
    passes.push(tidyPass(pipeline, separator, wordSeparator ?? (separator === " " ? " | " : " ")));
  else if (punctuation === false || unknown === "drop") passes.push(tidyPass(pipeline, "", " "));
  if (!form) return passes;
  const hasLoneMarks = pipeline.table.machines.some(({ unitList }) =>
    unitList.some(([, text]) => /(^| )\p{M}/u.test(text)),
  );
  return [...passes, formPass(form, hasLoneMarks)];
}
