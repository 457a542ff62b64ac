// Writes `rulec/normalize/el` and its like: a language's data, made small, in a module that imports only the engine.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { type DataFile, linesOf, withIncluded } from "../src/text/normalize/definitions.js";

const FOLDER = "rules/normalize";

const read = (name: string): DataFile => ({ name, text: readFileSync(`${FOLDER}/${name}.txt`, "utf8") });

/** Each statement that starts a line, with the lines that are indented under it. */
const blocksOf = ({ text }: DataFile): string[] =>
  linesOf(text)
    .filter(Boolean)
    .join("\n")
    .split(/\n(?! )/);

/** What a later file replaces by defining it again: a `let`, a set of number rules, or an empty table. */
const definedBy = (block: string): string | undefined => /^(let \S+|%[^:]+|table \S+)/.exec(block)?.[0];

/** Spaces count only in a class. */
const tight = (pattern: string): string => pattern.replace(/(\\.|\[(?:\\.|[^\]])*\])|\s/g, "$1");

const tightRule = (rule: string): string =>
  rule.replace(/^ +(.+?)( -> .+?)(?: \/ (?:(.*) )?_(?: (.*))?)?$/, (whole, target, words, left = "", right = "") => {
    const context = `${tight(left)} _ ${tight(right)}`.trim();
    return ` ${tight(target)}${words}${whole.endsWith(words) ? "" : ` / ${context}`}`;
  });

function compact(block: string): string {
  const [heading, ...rows] = block.split("\n");
  if (block.startsWith("%")) return block.replace(/\n +/g, "").replace(/([:;]) /g, "$1");
  if (block.startsWith("table"))
    return rows.length > 0 ? `${heading}\n ${rows.map((row) => row.trim()).join("; ")}` : block;
  // A `let` without any sign of a pattern is words.
  if (block.startsWith("let")) return block.replace(/(?<== ).*[|\\[(].*/s, tight);
  return [heading, ...rows.map(tightRule)].join("\n");
}

function compactFiles(files: DataFile[]): DataFile[] {
  return files.map((file, at) => {
    const replaced = files.slice(at + 1).flatMap((later) => blocksOf(later).flatMap((block) => definedBy(block) ?? []));
    const kept = blocksOf(file).filter(
      (block) => !/^include/.test(block) && !(replaced.includes(definedBy(block) ?? "") && !/^table.*\n/.test(block)),
    );
    return { name: file.name, text: kept.map(compact).join("\n") };
  });
}

/** Greek letters, from Ά to ώ, lie this far above the ASCII from `1` to `y`. */
const GREEK_SHIFT = 0x355;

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
  for (const name of readdirSync(FOLDER).flatMap((file) => /^..(-..)?(?=\.txt)/.exec(file)?.[0] ?? [])) {
    const files = filesExpression(compactFiles(withIncluded(read(name), read)), name === "el");
    // Bundlers keep this kind of comment.
    const credit = "//! Number words from CLDR, © Unicode, Inc., under the Unicode License v3.";
    const exported = `export { normalizer as ${name.replace("-", "")}, normalizer as default };\n`;
    writeFileSync(
      `dist/normalize/${name}.js`,
      `${credit}\nimport { normalizerOf } from "../normalize.js";\nconst normalizer = normalizerOf(${files});\n${exported}`,
    );
    writeFileSync(
      `dist/normalize/${name}.d.ts`,
      `import type { Normalizer } from "../types/text/normalize/index.js";\ndeclare const normalizer: Normalizer;\n${exported}`,
    );
  }
}
