// Writes `rulec/normalize/el` and its like: a language's data files, in a module that imports only the engine.
import { mkdirSync } from "node:fs";
import type { DataFile } from "../src/text/normalize/definitions.js";
import { normalizerNames, readNormalizer } from "./shipped.js";
import { identifierOf, writeModule } from "./write-module.js";

/** Greek letters, from Ά to ώ, lie this far above the ASCII from `1` to `y`. */
const GREEK_SHIFT = 0x355;

/** The spaces of a pattern that do not count: those outside a set, and not escaped. */
const squeezed = (pattern: string): string => pattern.replace(/(\\.|\[(?:\\.|[^\]])*\])| /g, "$1");

/** A line without the spaces that are only for the eye. A `let` may be words, so it is a pattern only with a bracket. */
function compactLine(line: string): string {
  const rule = /^ +(.+?)( -> .+?)(?: \/ (?:(.*) )?_(?: (.*))?)?$/.exec(line);
  if (rule) {
    const [, target, words, left, right] = rule;
    const context = left || right ? ` / ${left ? `${squeezed(left)} ` : ""}_${right ? ` ${squeezed(right)}` : ""}` : "";
    return ` ${squeezed(target)}${words}${context}`;
  }
  return line.replace(/(?<=^let \S+ = ).*[([|].*|(?<=^ +)[|(].*/, squeezed).replace(/^ +/, " ");
}

/** The files as an app needs them: compact, and without each `let` that a later file replaces. Lines keep their numbers. */
function compact(files: DataFile[]): DataFile[] {
  return files.map(({ name, text }, at) => {
    const isReplaced = (start: string): boolean =>
      files.slice(at + 1).some((later) => later.text.includes(`\n${start}`));
    const kept = text.replace(/^(let \S+ =).*(\n .*)*/gm, (all, start) =>
      isReplaced(start) ? all.replace(/./g, "") : all,
    );
    return { name, text: kept.split("\n").map(compactLine).join("\n") };
  });
}

/**
 * An expression for the files. Most bundlers write each Greek letter as an escape of six bytes, so a run of them is
 * stored in ASCII, between tabs.
 */
function filesExpression(files: DataFile[], isGreek: boolean): string {
  if (!isGreek) return JSON.stringify(files);
  const toAscii = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) - GREEK_SHIFT);
  const inAscii = (run: string): string => `\t${run.replace(/[Ά-ώ]/g, toAscii)}\t`;
  const stored = files.map(({ name, text }) => ({ name, text: text.replace(/[Ά-ώ]([Ά-ώ ,.|()]*[Ά-ώ])?/g, inAscii) }));
  const toGreek = `(letter) => String.fromCharCode(letter.charCodeAt(0) + ${GREEK_SHIFT})`;
  const text = String.raw`text.replace(/\t(.*?)\t/g, (_, run) => run.replace(/[1-y]/g, ${toGreek}))`;
  return `${JSON.stringify(stored)}.map(({ name, text }) => ({ name, text: ${text} }))`;
}

export function writeNormalizerModules(): void {
  mkdirSync("dist/normalize", { recursive: true });
  for (const name of normalizerNames()) {
    const files = filesExpression(compact(readNormalizer(name)), name === "el");
    // Bundlers keep this kind of comment.
    const credit = "//! Number words from CLDR, © Unicode, Inc., under the Unicode License v3.";
    const exported = `export { normalizer as ${identifierOf(name)}, normalizer as default };`;
    writeModule(
      `normalize/${name}`,
      [
        credit,
        'import { normalizerOf } from "../normalize.js";',
        `const normalizer = normalizerOf(${files});`,
        exported,
      ],
      [
        'import type { Normalizer } from "../types/text/normalize/index.js";',
        "declare const normalizer: Normalizer;",
        exported,
      ],
    );
  }
}
