import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Entry } from "../../src/lexicon/entry.js";
import { readLexicon } from "../../src/lexicon/read/read.js";

/** A recording and its transcript. `id` is its path in the test data, less the extension. */
export interface Recording {
  id: string;
  words: string[];
}

export type Dictionary = Pick<Entry, "word" | "phones">[];

const MODEL = "/usr/share/pocketsphinx/model/en-us";
const DATA = "/usr/share/pocketsphinx/test/data";
const LANGUAGE_MODEL = join(MODEL, "en-us.lm.bin");
const TRANSCRIPTS = { librivox: "transcription", cards: "cards.transcription" };
const WAV_HEADER_BYTES = 44;

export const isInstalled = (): boolean => ["/usr/bin/pocketsphinx_batch", LANGUAGE_MODEL, DATA].every(existsSync);

export const referenceDictionary = (): Entry[] =>
  readLexicon(readFileSync(join(MODEL, "cmudict-en-us.dict"), "utf8"), { format: "cmudict" }).entries;

export const recordings = (): Recording[] =>
  Object.entries(TRANSCRIPTS).flatMap(([folder, file]) =>
    [...readFileSync(join(DATA, folder, file), "utf8").matchAll(/<s>(.*)<\/s> \((.*)\)/g)].map(([, text, name]) => ({
      id: `${folder}/${name}`,
      words: text.trim().split(/\s+/),
    })),
  );

/**
 * The language model's words, the likeliest first. Its file has a title, the order, a count for each order, a tag,
 * quantisation tables, 12 bytes for each unigram, and at the very end the words.
 */
export function wordsByProbability(): string[] {
  const title = "Trie Language Model";
  const bytes = readFileSync(LANGUAGE_MODEL);
  if (bytes.toString("latin1", 0, title.length) !== title)
    throw new Error(`${LANGUAGE_MODEL} is not a trie model. Install Debian's pocketsphinx-en-us.`);
  const order = bytes[title.length];
  const count = bytes.readUInt32LE(title.length + 1);
  const unigrams = title.length + 1 + 4 * order + 4 + (2 * order - 3) * 4 * 2 ** 16;
  return bytes
    .toString("latin1")
    .split("\0")
    .slice(-count - 1, -1)
    .map((word, index) => ({ word, score: bytes.readFloatLE(unigrams + 12 * index) }))
    .sort((a, b) => b.score - a.score)
    .map(({ word }) => word);
}

function runBatch(files: Record<string, string>, search: string[]): void {
  const audio = { adcin: "yes", adchdr: WAV_HEADER_BYTES, cepext: ".wav" };
  const flags = Object.entries({ hmm: join(MODEL, "en-us"), ...files, ...audio });
  const args = [...flags.flatMap(([flag, value]) => [`-${flag}`, `${value}`]), ...search];
  const { status, stderr } = spawnSync("pocketsphinx_batch", args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`pocketsphinx_batch failed:\n${stderr?.slice(-1000)}`);
}

/** The entries that the recogniser chose for each recording, without silences and noises. */
function decode(folder: string, dictionary: Dictionary, batch: Recording[], search: string[]): Dictionary[] {
  const variants = new Map<string, number>();
  const named = new Map(
    dictionary.map((entry) => {
      const number = (variants.get(entry.word) ?? 0) + 1;
      variants.set(entry.word, number);
      return [number === 1 ? entry.word : `${entry.word}(${number})`, entry];
    }),
  );
  const [dict, ctl, hypseg] = ["dict", "ctl", "hypseg"].map((name) => join(folder, name));
  writeFileSync(dict, [...named].map(([name, { phones }]) => `${name} ${phones.join(" ")}\n`).join(""));
  writeFileSync(ctl, batch.map(({ id }) => `${id}\n`).join(""));
  runBatch({ cepdir: DATA, dict, ctl, hypseg }, search);
  const rows = readFileSync(hypseg, "utf8")
    .split("\n")
    .map((row) => row.split(/\s+/));
  // After nine fields of totals, each segment is a frame, two scores and a name.
  return batch.map(({ id }) =>
    (rows.find(([name]) => name === id) ?? []).flatMap(
      (field, at) => (at >= 12 && at % 4 === 0 && named.get(field)) || [],
    ),
  );
}

export const recognise = (folder: string, dictionary: Dictionary, batch: Recording[]): string[][] =>
  decode(folder, dictionary, batch, ["-lm", LANGUAGE_MODEL]).map((entries) => entries.map(({ word }) => word));

/** Forced alignment, by a grammar that allows only the transcript. */
export function forceAlign(folder: string, dictionary: Dictionary, recording: Recording): Dictionary {
  const grammar = join(folder, "grammar");
  writeFileSync(grammar, `#JSGF V1.0;\ngrammar forced;\npublic <all> = ${recording.words.join(" ")};\n`);
  const needed = dictionary.filter(({ word }) => recording.words.includes(word));
  return decode(folder, needed, [recording], ["-jsgf", grammar, "-bestpath", "no"])[0];
}
