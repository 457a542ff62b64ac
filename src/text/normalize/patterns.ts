// The patterns of a data file are regular expressions in which spaces do not count. `~` is a space of any width, `<name>`
// stands for a `let` or for the keys of a table, and `\b` knows every letter in `<letter>`.
import { type Definitions, NormalizerError, type Place, type WrittenRule } from "./definitions.js";

const SPACE = "[ \u00a0\u2000-\u200a\u202f]";
const PARTS = /\\.|\[(?:\\.|[^\]])*\]|<([\p{L}][\p{L}\d-]*)>|[ ~]|\((?!\?)/gu;

/** A group after the start of an alternative, whose own alternatives start nothing. */
const LATER_GROUP = /(?<=[^(| ] *)\([^()]*\)/g;

/** A key as a pattern. A space may follow a dot inside it, so that `p.ex.` also matches `p. ex.`. */
const keyPattern = (key: string): string =>
  key
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
    .replace(/\.(?=\p{L})/gu, ". ?")
    .replaceAll(" ", SPACE);

function expand(all: Definitions, pattern: string, place: Place, captures = false, within: string[] = []): string {
  return pattern.replace(PARTS, (part, name?: string) => {
    if (part === " ") return "";
    if (part === "~") return SPACE;
    if (part === "(") return captures ? part : "(?:";
    if (part === "\\b") return expand(all, "(?!(?<=<letter>|\\d)(?:<letter>|\\d))", place, false, within);
    if (!name) return part;
    const [definition, table] = [all.lets.get(name), all.tables.get(name)];
    if (within.includes(name)) throw new NormalizerError(place, `<${name}> is defined by itself`);
    if (definition) return `(?:${expand(all, definition.text, definition, false, [...within, name])})`;
    if (!table)
      throw new NormalizerError(place, `<${name}> is not defined. Add a \`let\` or a \`table\` of that name.`);
    const keys = [...table.keys()].sort((a, b) => b.length - a.length);
    return `(?:${keys.map(keyPattern).join("|") || "[]"})`;
  });
}

function compile(source: string, flags: string, place: Place): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const cause = (error as Error).message.split(": ").at(-1);
    throw new NormalizerError(place, `this pattern, or one that it names, is no regular expression: ${cause}`);
  }
}

/** A sticky expression for a rule. A rule over running text (`isWhole`) never ends inside a word or a run of digits. */
export function compileRule(all: Definitions, rule: WrittenRule, isWhole: boolean): RegExp {
  const look = (behind: string, context: string): string =>
    context && `(?${behind}${context[0] === "!" ? "" : "="}${expand(all, context, rule)})`;
  const edge = isWhole ? expand(all, "(?!(?<=<letter>)<letter>|(?<=\\d)\\d)", rule) : "";
  const target = expand(all, rule.target, rule, true);
  return compile(`${look("<", rule.left)}(?:${target})${edge}${look("", rule.right)}`, "uy", rule);
}

/** A sticky expression for a `let` that the engine itself asks for. One that is not defined matches nothing. */
export function compileLet(all: Definitions, name: string, after = ""): RegExp {
  const definition = all.lets.get(name);
  return definition ? compile(expand(all, `<${name}>${after}`, definition), "uy", definition) : /$./y;
}

export function matchesAt(pattern: RegExp, text: string, at = 0): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The words that a rule is known to start with, each with its dot: the keys of a table, or those that it spells out. */
export function firstWords(all: Definitions, target: string): string[] {
  return target
    .replace(LATER_GROUP, "*")
    .split("|")
    .flatMap((choice) => {
      const start = choice.replace(/^[( ]+|\\(?=\.(?!\?))/g, "");
      const name = /^<(.+?)>/.exec(start)?.[1] ?? "";
      const definition = all.lets.get(name);
      if (definition) return firstWords(all, definition.text);
      return [...(all.tables.get(name)?.keys() ?? [start])].flatMap((key) => /^\p{L}+\.?/u.exec(key) ?? []);
    });
}
