// From the flags of a call to the model that they ask for.
import type { Entry } from "../../lexicon/entry.js";
import type { LexiconFormat } from "../../lexicon/formats.js";
import { configure } from "../../runtime/configure.js";
import { nameChar, type UnknownLetter } from "../../runtime/errors.js";
import type { Model } from "../../runtime/model.js";
import type { RunOptions } from "../../runtime/options/options.js";
import { createByteStream } from "../../runtime/stream.js";
import { tableInfo } from "../../runtime/table/info.js";
import { closestShipped, isTag, partsOf, VOICE_NOTATIONS } from "../../support/shipped.js";
import { checkInputs } from "../call-checks.js";
import { Failure } from "../failure.js";
import { STANDARD_INPUT, writeError, writeListing } from "../io/descriptors.js";
import { readNormalizer, readShippedNormalizer } from "../io/normalizers.js";
import { findNotation, isFile, loadTableFile, notationFile, readTableOrRules } from "../io/tables.js";
import { warnOfStrangePhones } from "../strange-phones.js";
import type { VoiceChoice } from "../voices/choice.js";
import type { SpeechFlags } from "../voices/speak.js";
import { type FOREIGN_CHOICES, foreignSettings } from "./foreign.js";
import { applySettings, type Settings } from "./settings.js";
import { skippingCodes } from "./skip-codes.js";
import type { Job } from "./transcribe-files.js";

export interface Flags
  extends SpeechFlags,
    Pick<RunOptions, "separator" | "wordSeparator" | "endLine" | "unknown" | "form" | "syllables"> {
  format?: RunOptions["format"] | "sentences";
  punctuation: boolean;
  stress: boolean;
  acrossWords: boolean;
  symbols?: string;
  listUnknown?: boolean;
  lexicon?: string[];
  lexiconFormat?: LexiconFormat;
  numbers?: boolean;
  normalize?: boolean;
  normalizer?: string;
  language?: string;
  foreign?: (typeof FOREIGN_CHOICES)[number];
  inline?: boolean;
  jobs?: number;
}

async function userLexicon(flags: Flags): Promise<Pick<Settings, "lexicon" | "aliases">> {
  if (!flags.lexicon) return {};
  const { readLexiconFiles } = await import("../io/lexicon-files.js");
  const aliases: Settings["aliases"] = [];
  return { lexicon: readLexiconFiles(flags.lexicon, flags, aliases), aliases };
}

async function userSymbols(flags: Flags, model: Model, lexicon: Entry[] = []): Promise<Settings> {
  if (flags.symbols === undefined) return {};
  const stages = notationFile(flags.symbols, model.table.language);
  if (stages) {
    const notation = readTableOrRules(stages, flags.encoding);
    // ARPAbet cannot be read without spaces.
    const isSpaced = loadTableFile(stages, notation).table.declared.notation === "arpabet";
    return isSpaced && !flags.format ? { notation, format: "phones" } : { notation };
  }
  const { openSymbols } = await import("../io/symbol-files.js");
  const phones = [...tableInfo(model).phones, ...lexicon.flatMap((entry) => entry.phones)];
  return { symbols: openSymbols(flags.symbols, phones, flags.encoding) };
}

const normalizerFiles = ({ normalizer, encoding }: Flags, language: string): Settings["normalize"] =>
  normalizer === undefined ? readShippedNormalizer(language) : readNormalizer(normalizer, encoding);

/** What --voice implies. A table of a language that we do not ship is taken as it is. */
function impliedByVoice({ symbols, numbers }: Flags, { table }: Model, voice: VoiceChoice): Partial<Flags> {
  const language = closestShipped(table.language)?.tag;
  if (language) {
    const notation = voice.files.style
      ? "kokoro"
      : (VOICE_NOTATIONS[language]?.[voice.language.toLowerCase()] ?? "espeak");
    return { symbols: findNotation(notation, language, true), normalize: !numbers };
  }
  if (symbols === undefined) {
    writeError(
      "warning: espeak-ng's notation is not shipped for this table's language, so the voice gets the table's own phones. Give --symbols a notation, or ipa to keep them.\n",
    );
  }
  return {};
}

export async function jobFor([path, ...paths]: string[], given: Flags): Promise<Job & { voice?: VoiceChoice }> {
  checkInputs([
    path,
    given.symbols,
    given.normalizer,
    given.voice,
    ...(given.lexicon ?? []),
    ...(paths.length > 0 ? paths : [STANDARD_INPUT]),
  ]);
  const { encoding } = given;
  const table = readTableOrRules(path, encoding);
  const plain = loadTableFile(path, table);
  const voice =
    given.voice === undefined ? undefined : await (await import("../voices/choice.js")).chooseVoice(given, paths);
  const flags = voice ? { ...impliedByVoice(given, plain, voice), ...given } : given;
  const { separator, wordSeparator, endLine, punctuation, form, acrossWords, stress, unknown, syllables } = flags;
  const format = flags.format === "sentences" ? "text" : flags.format;
  const { lexicon, aliases } = await userLexicon(flags);
  // A region may have its own numbers without a table of its own, as `es-AR` and `fr-BE` do.
  const namesRegion = isTag(path) && partsOf(path).region && !isFile(path);
  const language = flags.language ?? (namesRegion ? path.replace("_", "-") : plain.table.language);
  const settings: Settings = {
    ...{ format, separator, wordSeparator, endLine, punctuation, form, acrossWords, stress, unknown, syllables },
    ...(await userSymbols(flags, plain, lexicon)),
    lexicon,
    aliases,
    inline: flags.inline,
    foreign: foreignSettings(flags, plain),
    numbers: flags.numbers && !flags.normalize ? language : undefined,
    normalize: flags.normalize ? normalizerFiles(flags, language) : undefined,
  };
  // A map of symbols may be what gives such phones a meaning.
  if (lexicon && !settings.symbols) warnOfStrangePhones(lexicon, tableInfo(plain).phones);
  if (settings.numbers === "") {
    throw new Failure(
      `error: ${path} names no language. With --numbers, give --language a tag such as el, sv or en-GB.`,
      2,
    );
  }
  // V8 runs an expression's bytecode only once. For a normalizer's, polishing it takes a quarter of a short run.
  if (settings.normalize) require("node:v8").setFlagsFromString("--no-regexp-peephole-optimization");
  const applied = await applySettings(plain, settings, (message) => writeError(`warning: ${message}\n`));
  const skipsCodes = format === "jsonl" || flags.listUnknown;
  const model = skipsCodes ? skippingCodes(applied) : applied;

  // A listing goes out as letters are met, so only one thread keeps it in order.
  const jobs = flags.listUnknown ? 1 : flags.jobs;
  const job = { model, createStream: createByteStream, table, settings, paths, encoding, skipsCodes, jobs, voice };
  if (!flags.listUnknown) return job;
  let file = "";
  const onUnknown = ({ char, line, column }: UnknownLetter): void =>
    writeListing(`${file}:${line}:${column}: unknown letter ${nameChar(char)}\n`);
  const onFile = (name: string): void => {
    file = name;
  };
  return { ...job, model: configure(model, { onUnknown }), onFile };
}
