// The interfaces of two packages that wrap espeak-ng, where a string names the voice.
import { checkArgument } from "../runtime/arguments.js";
import { closestShipped, partsOf, tagOfVoice } from "../support/shipped.js";
import type { Normalizer } from "../text/normalize/normalizer.js";
import { closestVariety } from "../text/normalize/regions.js";
import { phonemize, type Speaker, type SpeakerOptions } from "./speaker.js";
import { readVoice } from "./voice.js";

/** The entry `rulec/speech/all`. Its `phonemize` is that of the npm package piper-phonemize-node. */
export interface SpeakersByTag {
  /**
   * The speaker for a tag such as `el` or `es-MX`, or for a Piper voice's parsed NAME.onnx.json. A region without a table
   * gets another's, and a warning, which by default goes to the console.
   */
  speakerFor(tag: string | object, options?: Pick<SpeakerOptions, "onWarning">): Speaker;
  phonemize(text: string, voice: string | Speaker): number[][];
}

export interface VoiceListing {
  name: string;
  identifier: string;
  languages: { name: string; priority: number }[];
}

/** The entry `rulec/phonemizer`: the interface of the npm package phonemizer. */
export interface Phonemizer {
  /**
   * One string for each clause, without punctuation. As kokoro-js expects, the notation is espeak-ng's and not
   * Kokoro's, and `en` is British, like `en-gb`.
   */
  phonemize(text: string, language?: string): Promise<string[]>;
  list_voices(language?: string): Promise<VoiceListing[]>;
}

const withoutFolder = (voice: string): string => voice.replace(/^\w+\//, "");

/** A region may have a normalizer without a table of its own, as `es-AR` and `fr-BE` do. */
export function byTag(speakers: Record<string, Speaker>, normalizers: Record<string, Normalizer>): SpeakersByTag {
  const regional = new Map<string, Speaker>();
  const forTag = (wanted: string, warn?: (message: string) => void): Speaker => {
    checkArgument("the language", wanted, {
      what: `a tag of ${Object.keys(speakers).join(", ")}`,
      test: (value) => typeof value === "string" && closestShipped(withoutFolder(value)) !== undefined,
    });
    const { tag, warning } = closestShipped(withoutFolder(wanted)) as { tag: string; warning?: string };
    if (warning) warn?.(`${wanted}: ${warning}`);
    const variety = closestVariety(withoutFolder(wanted), Object.keys(normalizers))?.name ?? tag;
    if (variety === tag) return speakers[tag];
    const key = `${tag} ${variety}`;
    if (!regional.has(key)) regional.set(key, speakers[tag].with({ normalize: normalizers[variety] }));
    return regional.get(key) as Speaker;
  };
  return {
    speakerFor(wanted, options) {
      const onWarning = options?.onWarning;
      if (Object(wanted) !== wanted) return forTag(wanted as string, onWarning ?? console.warn);
      return forTag(tagOfVoice(readVoice(wanted).language), onWarning ?? console.warn).with({
        voice: wanted,
        onWarning,
      });
    },
    phonemize: (text, voice) => phonemize(text, typeof voice === "string" ? forTag(voice) : voice),
  };
}

/** kokoro-js respells "yeah" to suit espeak-ng. */
const RESPELLINGS = { "ye'a": "j ˈɛ ə" };

const isEnglish = (voice: unknown): boolean => partsOf(tagOfVoice(String(voice))).language === "en";

const listing = (name: string, identifier: string, languages: string[]): VoiceListing => ({
  name,
  identifier,
  languages: languages.map((language, index) => ({ name: language, priority: index + 1 })),
});

/** The British speaker is loaded when a call first asks for it. */
export function createPhonemizer(american: Speaker, loadBritish: () => Promise<Speaker>): Phonemizer {
  const respelling = (speaker: Speaker): Speaker => speaker.with({ lexicon: RESPELLINGS });
  const usual = respelling(american);
  let british: Promise<Speaker> | undefined;
  return {
    async phonemize(text, language = "en-us") {
      checkArgument("the language", language, {
        what: "a tag of en",
        test: (value) => typeof value === "string" && isEnglish(value),
      });
      const isBritish = partsOf(tagOfVoice(language)).region === "GB";
      if (isBritish) british ??= loadBritish().then(respelling);
      return ((isBritish && (await british)) || usual)
        .sentences(text)
        .flatMap(({ phones }) => phones.split(/[,:;?!] |[.?!]$/))
        .filter(Boolean);
    },
    async list_voices(language) {
      if (language && !isEnglish(language)) return [];
      return [
        listing("English (America)", "gmw/en-US", ["en-us", "en"]),
        listing("English (Great Britain)", "gmw/en", ["en-gb", "en"]),
      ];
    },
  };
}
