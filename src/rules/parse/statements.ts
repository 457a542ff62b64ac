import { describeValue } from "../../runtime/arguments.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { problems } from "../diagnostics/catalogue.js";
import { createLine, type Line, report } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import { matchStatement } from "./match.js";
import type { Match, Statement, Syntax, Token } from "./syntax.js";

/** Finds the file that `path` names in the file `from`. It throws an Error with the cause if it cannot read it. */
export type Include = (path: string, from: string) => { file: string; source: string };

export interface MatchedFile {
  /** The lines that hold more than a comment, each included file in the place of its `include`. */
  lines: Line[];
  statements: Statement[];
  /** By file: the stage in which it ends. */
  lastStages: Map<string, number>;
  /** False when text went unread. Then what seems to be undefined may stand in that text. */
  complete: boolean;
}

const LINE_END = /\r\n?|\n/;
const NO_STATEMENT = /^[\t\p{Zs}]*(\/\/|$)/u;

const BEGINS_STAGE: (Syntax["kind"] | undefined)[] = [
  "stage",
  "rule",
  "word",
  "words",
  "affix",
  "stems",
  "shortestStem",
];

const isTooLong = (text: string): boolean =>
  text.length > LIMITS.lineLength && countCodePoints(text) > LIMITS.lineLength;

const wholeOf = (line: Line): Token => ({ from: 0, to: line.text.length, text: line.text });

/** Without quotes or escapes before it, `//` can only start a comment, and the grammar is spared half of an induced line. */
function matchUpToComment(text: string): Match {
  const commentAt = text.indexOf(" //");
  const code = text.slice(0, Math.max(0, commentAt));
  return code && !/["“”„«»\\]|\/\//.test(code)
    ? { ...matchStatement(code.trimEnd()), commentAt: commentAt + 1 }
    : matchStatement(text);
}

function matchLine(line: Line, tiesAllowed: boolean, stage: number): Statement | undefined {
  const match = NO_STATEMENT.test(line.text) ? undefined : matchUpToComment(line.text);
  const commentAt = match?.commentAt ?? (line.text.includes("//") ? line.text.indexOf("//") : Infinity);
  for (const { char, at, span } of line.invisible) {
    if (at <= commentAt) line.diagnostics.push(problems.invisibleCharacter(span, char));
  }
  return match && { syntax: match.syntax, from: match.from, to: match.to, line, tiesAllowed, stage };
}

/** Matches every line of a file and of the files that it includes. */
export function readStatements(rootFile: string, rootSource: string, include: Include | undefined): MatchedFile {
  const matched: MatchedFile = { lines: [], statements: [], lastStages: new Map(), complete: true };
  const opened = new Set<string>();
  let stage = 0;
  /** A `stage` line before any rule names the first stage, and does not start a second. */
  let isStageBegun = false;
  let room: number = LIMITS.statements;

  function refuse(file: string, index: number, written: string, problem: typeof problems.lineTooLong): void {
    const line = createLine(file, index + 1, written.slice(0, LIMITS.lineLength));
    report(line, wholeOf(line), problem);
    matched.lines.push(line);
    matched.complete = false;
  }

  function find(line: Line, path: Token): ReturnType<Include> | undefined {
    try {
      if (!include) throw new Error("these rules were given without a way to read files");
      const found = include(path.text, line.file);
      if (typeof found?.source !== "string") {
        throw new Error(
          `\`include\` must return { file, source } with the text in source, not ${describeValue(found)}`,
        );
      }
      return found;
    } catch (cause) {
      report(line, path, problems.unreadableInclude, path.text, cause instanceof Error ? cause.message : String(cause));
      matched.complete = false;
      return undefined;
    }
  }

  function readIncluded(line: Line, path: Token, chain: string[]): void {
    const found = find(line, path);
    if (!found) return;
    const { file, source } = found;
    if (chain.includes(file)) report(line, path, problems.includeCycle, [...chain.slice(chain.indexOf(file)), file]);
    else if (opened.has(file)) return;
    else if (chain.length <= LIMITS.includeDepth) readFile(file, source, [...chain, file]);
    else {
      report(line, path, problems.includeTooDeep);
      matched.complete = false;
    }
  }

  function readFile(file: string, source: string, chain: string[]): void {
    if (room < 0) return;
    opened.add(file);
    const texts = source.replace(/^\ufeff/, "").split(LINE_END);
    const filled: number[] = [];
    // Counting before any matching refuses an oversized file at once.
    for (const [index, written] of texts.entries()) {
      if (NO_STATEMENT.test(written)) continue;
      filled.push(index);
      if (--room < 0) {
        refuse(file, index, written, problems.tooManyRules);
        return;
      }
    }

    let tiesAllowed = false;
    for (const index of filled) {
      if (isTooLong(texts[index])) {
        refuse(file, index, texts[index], problems.lineTooLong);
        continue;
      }
      const line = createLine(file, index + 1, texts[index]);
      matched.lines.push(line);
      const statement = matchLine(line, tiesAllowed, stage);
      if (statement?.syntax.kind === "stage" && isStageBegun) statement.stage = ++stage;
      isStageBegun ||= BEGINS_STAGE.includes(statement?.syntax.kind);
      if (statement?.syntax.kind === "words" || statement?.syntax.kind === "stems")
        statement.syntax.found = find(line, statement.syntax.path);
      if (statement?.syntax.kind === "allow" && statement.syntax.ties) tiesAllowed = true;
      else if (statement?.syntax.kind === "include") readIncluded(line, statement.syntax.path, chain);
      else if (statement) matched.statements.push(statement);
      if (statement?.syntax.kind === "other" && statement.syntax.keyword === "include") matched.complete = false;
    }
    matched.lastStages.set(file, stage);
  }

  readFile(rootFile, rootSource, [rootFile]);
  return matched;
}
