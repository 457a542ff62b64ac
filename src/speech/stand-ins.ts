// The interfaces of two packages that wrap espeak-ng, where a string names the voice.
import { checkArgument } from "../runtime/arguments.js";
import { phonemize, type Speaker } from "./speaker.js";

/** The entry `rulec/speech/all`. Its `phonemize` is that of the npm package piper-phonemize-node. */
export interface SpeakersByTag {
  /** The speaker for a tag such as `el` or `en-us`, whatever its region. */
  speakerFor(tag: string): Speaker;
  phonemize(text: string, voice: string | Speaker): number[][];
}

export interface VoiceListing {
  name: string;
  identifier: string;
  languages: { name: string; priority: number }[];
}

/** The entry `rulec/phonemizer`: the interface of the npm package phonemizer. */
export interface Phonemizer {
  /** One string for each clause, without punctuation. */
  phonemize(text: string, language?: string): Promise<string[]>;
  list_voices(language?: string): Promise<VoiceListing[]>;
}

/** espeak-ng also names a voice by its file, as in `gmw/en-US`. */
const languageOf = (tag: string): string =>
  tag
    .replace(/^\w+\//, "")
    .split(/[-_]/)[0]
    .toLowerCase();

export function byTag(speakers: Record<string, Speaker>): SpeakersByTag {
  const speakerFor = (tag: string): Speaker => {
    checkArgument("the language", tag, {
      what: `a tag of ${Object.keys(speakers).join(", ")}`,
      test: (value) => typeof value === "string" && Object.hasOwn(speakers, languageOf(value)),
    });
    return speakers[languageOf(tag)];
  };
  return {
    speakerFor,
    phonemize: (text, voice) => phonemize(text, typeof voice === "string" ? speakerFor(voice) : voice),
  };
}

/** kokoro-js respells "yeah" to suit espeak-ng. */
const RESPELLINGS = { "ye'a": "j ˈɛ ə" };

export function createPhonemizer(english: Speaker): Phonemizer {
  const { speakerFor } = byTag({ en: english.with({ lexicon: RESPELLINGS }) });
  const languages = () => ["en-us", "en"].map((name, index) => ({ name, priority: index + 1 }));
  return {
    phonemize: async (text, language = "en-us") =>
      speakerFor(language)
        .sentences(text)
        .flatMap(({ phones }) => phones.split(/[,:;?!] |[.?!]$/))
        .filter(Boolean),
    list_voices: async (language) =>
      language && languageOf(String(language)) !== "en"
        ? []
        : [{ name: "English (America)", identifier: "gmw/en-US", languages: languages() }],
  };
}
