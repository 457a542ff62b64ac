import { type Command, Option } from "commander";
import { ATTESTED_FORMATS, type AttestedFormat, readAttested } from "../dictionary/attested.js";
import {
  DICTIONARY_KINDS,
  type DictionaryKind,
  type DictionaryOptions,
  type DictionaryWord,
} from "../dictionary/build.js";
import { Failure } from "./failure.js";
import { onlyFor } from "./idle-flags.js";
import { writeError } from "./io/descriptors.js";
import { type LexiconFlags, lexiconFlags, readEntries, readLexiconFiles } from "./io/lexicon-files.js";

export interface KindFlags extends LexiconFlags {
  kind?: DictionaryKind;
  expert?: string[];
  attested?: string[];
  attestedFormat?: AttestedFormat;
}

const append = (path: string, paths: string[] = []): string[] => [...paths, path];

export function withKindOptions(command: Command): Command {
  onlyFor<KindFlags>(command, ["expert"], "--kind union", ({ kind = "union" }) => kind === "union");
  onlyFor<KindFlags>(command, ["attested"], "--kind filtered or union", ({ kind }) => kind !== "auto");
  onlyFor<KindFlags>(command, ["attestedFormat"], "the files of --attested", ({ attested }) => attested);
  return command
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
}

export function checkKind({ kind, expert, attested }: KindFlags): void {
  if (kind === "filtered" && !attested)
    throw new Failure("error: --kind filtered keeps the variants that an aligner chose. Add --attested FILE.", 2);
  if (kind === "union" && !expert)
    throw new Failure("error: --kind union starts from expert entries. Add --expert LEXICON.", 2);
}

export function readSources(flags: KindFlags): Pick<DictionaryOptions, "kind" | "expert" | "attested"> {
  const { kind, encoding, attestedFormat: format } = flags;
  return {
    kind,
    expert: flags.expert && readLexiconFiles(flags.expert, flags),
    attested: flags.attested?.flatMap((path) =>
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
