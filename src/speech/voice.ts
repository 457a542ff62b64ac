// A Piper voice's NAME.onnx.json, and the steps from signs to its ids.
import { describeValue } from "../runtime/arguments.js";
import { RulecError } from "../runtime/errors.js";
import { findJsonFault } from "./json-fault.js";

/** The text or object is not the configuration of a Piper voice that takes phones. */
export class VoiceError extends RulecError<"voice"> {
  override name = "VoiceError";
  /** Where the text stops being JSON, if that is the cause. */
  line?: number;

  constructor(message: string, line?: number) {
    super("voice", message);
    this.line = line;
    if (line) this.message = `line ${line}: ${message}`;
  }
}

export interface Voice {
  /** A tag such as `en-us`, or the empty string. */
  language: string;
  /** The speaker's own tag, such as `en_US`. Some Americans were trained on the signs of the British `en`. */
  home?: string;
  ids: Map<string, number[]>;
  replacements: Map<string, string[]>;
  /** Runs of signs that are one sign to the voice, the longest first. */
  clusters: string[][];
}

/** One code point of phones in NFD, or a cluster. `word` is the index of its word, or NO_WORD. */
export interface Sign {
  text: string;
  word: number;
}

export const NO_WORD = -1;

const START = "^";
const PAD = "_";
const STOP = "$";
const REMEDY = "Use the NAME.onnx.json that came with the voice.";

type Fields = Record<string, unknown>;

const hasFields = (value: unknown): value is Fields => describeValue(value) === "an object";
const isSigns = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((sign) => typeof sign === "string" && sign !== "");
const isIds = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length > 0 && value.every((id) => Number.isSafeInteger(id) && id >= 0);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, " "));
  } catch (error) {
    const { cause, line } = findJsonFault(text, error as Error);
    throw new VoiceError(`the voice is not JSON: ${cause}.`, line);
  }
}

function readMap<Value>(
  file: Fields,
  key: string,
  isValue: (value: unknown) => value is Value,
  what: string,
): Map<string, Value> {
  const map = file[key] ?? {};
  if (!hasFields(map)) throw new VoiceError(`${key} must be an object, not ${describeValue(map)}. ${REMEDY}`);
  const entries = Object.entries(map);
  const wrong = entries.find(([, value]) => !isValue(value));
  if (wrong) {
    const found = Array.isArray(wrong[1])
      ? `[${wrong[1].slice(0, 4).map(describeValue).join(", ")}]`
      : describeValue(wrong[1]);
    throw new VoiceError(`${key} must give ${JSON.stringify(wrong[0])} ${what}, not ${found}. ${REMEDY}`);
  }
  return new Map(entries as [string, Value][]);
}

export function readVoice(source: string | object): Voice {
  const file = typeof source === "string" ? parseJson(source) : source;
  if (!hasFields(file) || !file.phoneme_id_map)
    throw new VoiceError(`this is no Piper voice: it has no phoneme_id_map. ${REMEDY}`);
  // Some versions of Piper's trainer wrote the name of Python's constant.
  if (!/^(PhonemeType\.)?espeak$/i.test(`${file.phoneme_type ?? "espeak"}`)) {
    throw new VoiceError(
      `the voice takes no phones: its phoneme_type is ${describeValue(file.phoneme_type)}. Choose a voice of the type "espeak".`,
    );
  }
  const ids = readMap(file, "phoneme_id_map", isIds, "a list of whole numbers, without quotes and none negative");
  const lacking = [START, PAD, STOP].find((sign) => !ids.has(sign));
  if (lacking) throw new VoiceError(`phoneme_id_map lacks "${lacking}", which every sentence needs. ${REMEDY}`);
  const clusters = file.vowel_clusters ?? [];
  if (!Array.isArray(clusters) || !clusters.every(isSigns))
    throw new VoiceError(`vowel_clusters must be lists of signs, as in [["a", "ɪ"]]. ${REMEDY}`);
  const tags = [(file.espeak as Fields | undefined)?.voice, (file.language as Fields | undefined)?.code].filter(
    (tag) => typeof tag === "string",
  );
  return {
    language: tags[0] ?? "",
    home: tags[1],
    ids,
    replacements: readMap(file, "phoneme_map", isSigns, "a list of signs"),
    clusters: clusters.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length),
  };
}

/** What a voice's model needs beside the ids. `scales` are those of noise, length, and the noise of lengths. */
export function readSound(source: string | object): { sampleRate: number; scales: number[]; speaker: number } {
  const {
    audio,
    inference,
    default_speaker_id: speaker,
  } = Object(typeof source === "string" ? parseJson(source) : source);
  const numberAt = (name: string, value: unknown): number => {
    if (typeof value === "number" && value >= 0) return value;
    throw new VoiceError(`${name} must be a number, not ${describeValue(value)}. ${REMEDY}`);
  };
  const usual = Object.entries({ noise_scale: 0.667, length_scale: 1, noise_w: 0.8 });
  return {
    sampleRate: numberAt("audio.sample_rate", audio?.sample_rate),
    scales: usual.map(([key, value]) => numberAt(`inference.${key}`, inference?.[key] ?? value)),
    speaker: Math.floor(numberAt("default_speaker_id", speaker ?? 0)),
  };
}

export const replaceSigns = ({ replacements }: Voice, signs: Sign[]): Sign[] =>
  replacements.size === 0
    ? signs
    : signs.flatMap((sign) => replacements.get(sign.text)?.map((text) => ({ ...sign, text })) ?? sign);

/** The ids of a sentence, and the word of each. The pad after a sign belongs to that sign's word. */
export function idsOf(
  voice: Voice,
  signs: Sign[],
  onLacking: (sign: string) => void,
): { ids: number[]; wordOfId: number[] } {
  const ids: number[] = [];
  const wordOfId: number[] = [];
  const add = (sign: string, word: number): void => {
    for (const id of voice.ids.get(sign) as number[]) {
      ids.push(id);
      wordOfId.push(word);
    }
  };
  add(START, NO_WORD);
  add(PAD, NO_WORD);
  for (let at = 0; at < signs.length; ) {
    const { text, word } = signs[at];
    const cluster = voice.clusters.find((run) => run.every((part, index) => signs[at + index]?.text === part));
    const sign = cluster?.join("") ?? text;
    at += cluster?.length ?? 1;
    if (voice.ids.has(sign)) {
      add(sign, word);
      add(PAD, word);
    } else onLacking(sign);
  }
  add(STOP, NO_WORD);
  return { ids, wordOfId };
}
