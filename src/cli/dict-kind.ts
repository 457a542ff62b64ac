import { type Command, Option } from "commander";
import { ATTESTED_FORMATS, type AttestedFormat, readAttested } from "../dictionary/attested.js";
import {
  DICTIONARY_KINDS,
  type DictionaryKind,
  type DictionaryOptions,
  type DictionaryWord,
} from "../dictionary/build.js";
import { Failure } from "./failure.js";
import { writeError } from "./io/descriptors.js";
import { type LexiconFlags, lexiconFlags, readEntries, readLexiconFiles } from "./io/lexicon-files.js";

export interface KindFlags extends LexiconFlags {
  kind?: DictionaryKind;
  expert?: string[];
  attested?: string[];
  attestedFormat?: AttestedFormat;
}

const append = (path: string, paths: string[] = []): string[] => [...paths, path];

export const withKindOptions = (command: Command): Command =>
  command
    .option("--expert <lexicon>", "a lexicon whose entries win over the model; may be repeated", append)
    .option("--attested <file>", "the variants that a forced aligner chose; may be repeated", append)
    .addOption(
      new Option("--attested-format <name>", "its format, if it is not to be detected").choices(ATTESTED_FORMATS),
    )
    .addOption(
      new Option(
        "--kind <name>",
        "all the model's variants, the attested ones, or expert entries first (default: by the files given)",
      ).choices(DICTIONARY_KINDS),
    );

export function checkKind({ kind, expert, attested, attestedFormat }: KindFlags): void {
  if (kind === "filtered" && !attested)
    throw new Failure("error: --kind filtered keeps the variants that an aligner chose. Add --attested FILE.", 2);
  if (kind === "union" && !expert)
    throw new Failure("error: --kind union starts from expert entries. Add --expert LEXICON.", 2);
  if (attestedFormat && !attested)
    throw new Failure("error: --attested-format describes an aligner's output. Add --attested FILE.", 2);
}

/** Reads the files that the kind of dictionary uses, and warns of the others. */
export function readSources(flags: KindFlags): Pick<DictionaryOptions, "kind" | "expert" | "attested"> {
  const { kind, encoding, attestedFormat: format } = flags;
  const used = (flag: "expert" | "attested", isUsed: boolean): string[] | undefined => {
    if (isUsed) return flags[flag];
    if (flags[flag])
      writeError(`warning: --kind ${kind} does not use --${flag}. Leave out --kind to use every file.\n`);
    return undefined;
  };
  const experts = used("expert", kind === undefined || kind === "union");
  return {
    kind,
    expert: experts && readLexiconFiles(experts, flags),
    attested: used("attested", kind !== "auto")?.flatMap((path) =>
      readEntries(
        path,
        encoding,
        (text, file) => readAttested(text, { file, format }),
        lexiconFlags("--attested-format"),
      ),
    ),
  };
}

/** Tells what the aligner's output decided, since a file in the wrong notation would otherwise go unnoticed. */
export function reportFiltering(dictionary: DictionaryWord[]): void {
  const [matched, otherwise, never] = (["yes", "otherwise", "never"] as const).map((answer) =>
    dictionary.filter(({ heard }) => heard === answer),
  );
  if (matched.length + otherwise.length + never.length === 0) return;
  writeError(
    `of the model's words: ${matched.length} attested, ${otherwise.length} heard only with other phones, ${never.length} never heard\n`,
  );
  if (otherwise.length > matched.length) {
    writeError(
      `warning: most heard words, such as "${otherwise[0].word}", match none of the model's variants. Align with this model's dictionary, and give the same --nbest.\n`,
    );
  } else if (matched.length === 0) {
    writeError("warning: --attested has none of the model's words. Check its spelling, or add --attested-format.\n");
  }
}
