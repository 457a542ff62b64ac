import { type CompileOptions, compile } from "../../compiler/compile.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { tallyUses } from "../../evaluate/rule-use.js";
import { audit } from "../../learn/audit/audit.js";
import { induce } from "../../learn/induce/induce.js";
import { LexiconError } from "../../lexicon/formats.js";
import { tablePronouncer } from "../../lexicon/pronouncer.js";
import { type Lexicon, readLexicon } from "../../lexicon/read/read.js";
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import { parseRules } from "../../rules/parse/parse.js";
import { load, tableInfo } from "../../runtime/index.js";
import type { Progress } from "../../support/progress.js";
import { DecodeError, decodeText } from "../../text/decode.js";
import type { Build, Jobs, LexiconFile, Project } from "../protocol.js";
import { traceText } from "./trace.js";

function optionsOf({ file, includes }: Project): CompileOptions {
  const include: CompileOptions["include"] = (path, from) => {
    const found = includes.find((one) =>
      one.from === undefined ? one.path === path.split("/").at(-1) : one.from === from && one.path === path,
    );
    if (found) return found;
    throw new Error("the page does not have it. Open both files together, or under `rulec workbench RULES`, save");
  };
  return { file, include };
}

function build(project: Project): Build {
  try {
    const { bytes, warnings } = compile(project.source, optionsOf(project));
    return { diagnostics: warnings, table: { bytes, states: tableInfo(load(bytes)).states } };
  } catch (error) {
    if (error instanceof RuleError) return { diagnostics: error.diagnostics };
    throw error;
  }
}

function read({ name, bytes }: LexiconFile): Lexicon {
  try {
    const lexicon = readLexicon(decodeText(bytes), { file: name });
    if (lexicon.entries.length > 0) return lexicon;
    throw new Error(`${name} has no entries. Write each line as a word, a tab and its phones.`);
  } catch (error) {
    if (error instanceof DecodeError)
      throw new Error(`${name}:${error.line}: this is not UTF-8 or UTF-16 text. Save it as plain text in UTF-8.`);
    throw error instanceof LexiconError ? new Error(`${name}:${error.line}: ${error.message}`) : error;
  }
}

function rememberLast<In, Out>(work: (input: In) => Out, keyOf: (input: In) => unknown): (input: In) => Out {
  let last: { key: unknown; output: Out } | undefined;
  return (input) => {
    const key = keyOf(input);
    if (!last || last.key !== key) last = { key, output: work(input) };
    return last.output;
  };
}

export function createJobs(progress: Progress): Jobs {
  const parse = rememberLast((project: Project) => parseRules(project.source, optionsOf(project)), JSON.stringify);
  const lexiconOf = rememberLast(read, ({ id }) => id);
  return {
    trace({ project, text }) {
      const { ruleSet, diagnostics } = parse(project);
      return { ...traceText(ruleSet, text), isPartial: diagnostics.some(({ severity }) => severity === "error") };
    },
    build: ({ project }) => build(project),
    score({ table, lexicon }) {
      const { entries, format, skipped } = lexiconOf(lexicon);
      return { evaluation: evaluate(tablePronouncer(load(table)), entries), format, skipped };
    },
    usage: ({ project, lexicon, evaluation }) =>
      tallyUses(parse(project).ruleSet, lexiconOf(lexicon).entries, evaluation),
    induce: ({ lexicon, exact, base }) =>
      induce(lexiconOf(lexicon).entries, {
        exact,
        progress,
        base: base && { source: base.source, ...optionsOf(base) },
      }),
    audit: ({ lexicon }) =>
      audit(lexiconOf(lexicon).entries, { progress }).filter(({ evidence }) => evidence !== "none"),
  };
}
