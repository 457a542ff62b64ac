/** Where in the open file the lines of a correction go. */
import type { RuleSet } from "../../../rules/model.js";
import type { ParseOptions } from "../../../rules/parse/parse.js";
import { readStatements } from "../../../rules/parse/statements.js";
import type { Edited } from "../../protocol.js";
import type { WordLine } from "./word-lines.js";

/** A line to write after line number `after`, or with `replaces`, over the line that is there. */
interface LineEdit {
  text: string;
  after: number;
  replaces?: boolean;
}

/** The edits must be in the order of the file. */
export function writeLines(source: string, edits: LineEdit[]): Edited {
  const lines = source.split("\n");
  for (const { text, after, replaces } of edits.toReversed()) lines.splice(after, replaces ? 1 : 0, text);
  return { source: lines.join("\n"), line: (edits[0]?.after ?? 0) + 1 };
}

/** For each stage, the first line of the file after which a line belongs to it. One inside an included file has none. */
function findStarts(source: string, { file = "", include }: ParseOptions): Map<number, number> {
  const { lines, statements } = readStatements(file, source, include);
  const statementAt = new Map(statements.map((statement) => [statement.line, statement]));
  const starts = new Map<number, number>();
  const opening = statements.find(({ syntax }) => ["stage", "rule", "word", "words"].includes(syntax.kind));
  let [own, stage, hasBegun] = [0, 0, false];
  const noteStart = (after: number): unknown => starts.has(stage) || starts.set(stage, after);
  for (const line of lines) {
    const statement = statementAt.get(line);
    if (line.file === file) {
      if (hasBegun) noteStart(own);
      own = line.number;
    }
    // A word above the `stage` line that names the first stage would make a stage of its own.
    if (statement === opening && opening?.syntax.kind !== "stage") noteStart(own - 1);
    hasBegun ||= statement === opening;
    stage = statement?.stage ?? stage;
  }
  noteStart(own);
  return starts;
}

/**
 * A first stage inside an included file can take no line. One over phones reads the same after an empty stage, so that
 * is put before it.
 */
export function withFirstStage(source: string, options: ParseOptions, { stages }: RuleSet): string {
  if (!stages[0].phones || findStarts(source, options).has(0)) return source;
  return source.replace(/^(?=[ \t]*include\b)/m, "stage words\n");
}

/** Gives a function from a line to its edit, or to none if the file cannot add to that stage. */
export function createPlacer(source: string, options: ParseOptions, ruleSet: RuleSet): (line: WordLine) => LineEdit[] {
  let starts: Map<number, number> | undefined;
  return ({ stage, read, text }) => {
    const { words, rules } = ruleSet.stages[stage];
    const isOwn = ({ span }: { span: { file: string } }): boolean => span.file === options.file;
    const listed = words.find(({ word, span }) => word === read && !span.source.split("//")[0].includes(" / "));
    if (listed && isOwn(listed)) return [{ text, after: listed.span.line - 1, replaces: true }];
    const last = words.findLast(isOwn) ?? rules.findLast(isOwn);
    if (last && !listed) return [{ text, after: last.span.line }];
    // The first listing counts, so only a line above an include can correct a word that is listed in it.
    starts ??= findStarts(source, options);
    const after = starts.get(stage);
    return after === undefined ? [] : [{ text, after }];
  };
}
