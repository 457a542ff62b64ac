// A table with a misspelt name is read like any other, and then does nothing. This finds such names.
import { nearestName } from "../../support/edit-distance.js";
import { type DataFile, linesOf, STATEMENT } from "./definitions.js";

const KINDS = ["table", "let", "reading"];
/** The engine itself asks for these. */
const BUILT_IN = ["letter", "one", "next-sentence", "one-letter-word", "speech-tag"];
/** `<name>` in a pattern, or the names in `{ordinal roman 1}`. */
const REFERENCE = /<([\p{L}\d-]+)>|\{([^{}]*)\}/gu;

/**
 * A warning for each table that nothing refers to, in the files from `first` on; and for each such `let` or reading in the
 * last. An included file may offer those without using them.
 */
export function unusedNames(files: readonly DataFile[], first = 0): string[] {
  const lines = files.map(({ text }) => linesOf(text));
  const references = [...lines.flat().join("\n").matchAll(REFERENCE)];
  const used = new Set([...BUILT_IN, ...references.flatMap(([, name, names]) => name ?? names.split(/\s/))]);
  const definitions = lines.flatMap((own, file) =>
    own.flatMap((line, index) => {
      const [, kind, name] = STATEMENT.exec(line) ?? [];
      return KINDS.includes(kind) ? [{ kind, name, file, line: index + 1 }] : [];
    }),
  );
  return definitions
    .filter(({ kind, name, file }) => !used.has(name) && file >= (kind === "table" ? first : files.length - 1))
    .map(({ kind, name, file, line }) => {
      const others = definitions.filter((other) => other.kind === kind && used.has(other.name));
      const nearest = nearestName(name, new Set(others.map((other) => other.name)));
      const remedy = nearest ? `Did you mean "${nearest}"?` : "Name it in a rule, or delete it.";
      return `${files[file].name}:${line}: no rule uses the ${kind} "${name}", so it has no effect. ${remedy}`;
    });
}
