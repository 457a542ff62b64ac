// Each voice with two front ends: ours as it is shipped, and the one that the voice comes with.
import { readFileSync } from "node:fs";
import { findVoice } from "../../src/cli/voices/files.js";
import { kokoroLanguage } from "../../src/cli/voices/names.js";
import { openSynthesiser } from "../../src/cli/voices/record.js";
import type { Sentence, Speaker } from "../../src/speech/speaker.js";
import type { Synthesiser } from "../../src/speech/synthesis.js";
import { idsOf, readVoice } from "../../src/speech/voice.js";
import { closestShipped, partsOf } from "../../src/support/shipped.js";
import type { Listener } from "./tools.js";

export const ENGLISH_VOICES = ["en_US-ljspeech-medium", "en_US-john-medium", "af_heart", "en_GB-cori-high", "bf_emma"];
export const OTHER_VOICES = ["ef_dora", "ff_siwis", "if_sara", "pf_dora"];

export type Utterance = Pick<Sentence, "ids" | "phones">;
type FrontEnd = (line: string) => Promise<Utterance[]>;

export interface Voice {
  name: string;
  language: string;
  synthesiser: Synthesiser;
  ours: FrontEnd;
  peer: FrontEnd;
}

const shipped = async (module: string) =>
  (await import(new URL(`../../dist/${module}.js`, import.meta.url).href)).default;

/** kokoro-js does not export its front end, so it gets a tokenizer that only notes the phones. */
async function kokoroJs(name: string): Promise<FrontEnd> {
  const { KokoroTTS } = await import("kokoro-js" as string);
  const front = new KokoroTTS(undefined, (phones: string) => ({ input_ids: phones }));
  front.generate_from_ids = (phones: string) => [{ ids: [], phones }];
  return (line) => front.generate(line, { voice: name });
}

const SIGNS: Record<string, string> = {
  aɪ: "I",
  aʊ: "W",
  eɪ: "A",
  ɔɪ: "Y",
  tʃ: "ʧ",
  dʒ: "ʤ",
  ts: "ʦ",
  dz: "ʣ",
  ss: "S",
};
/** What espeak-ng takes for one phone, so that Kokoro's own front end has one sign for it. French has none. */
const JOINED: Record<string, RegExp> = { es: /aɪ|aʊ|eɪ|tʃ|ts/g, it: /tʃ|dʒ|ts|dz|ss/g, "pt-br": /aɪ|aʊ|eɪ|ɔɪ|tʃ|dʒ/g };

const kokoroEspeak =
  (language: string, listener: Listener): FrontEnd =>
  async (line) =>
    (await listener.phonemize(line, language)).map((signs) => {
      const phones = signs.join("").replaceAll("-", "");
      return {
        ids: [],
        phones: JOINED[language] ? phones.replace(JOINED[language], (pair) => SIGNS[pair]) : phones,
      };
    });

export async function openVoice(name: string, listener: Listener): Promise<Voice> {
  const files = await findVoice(name);
  const spoken = kokoroLanguage(name) ?? name.split("-")[0];
  const [tag, { language }] = [closestShipped(spoken)?.tag, partsOf(spoken)];
  const speaker: Speaker = await shipped(`speech/${tag}`);
  const frontEnd =
    (own: Speaker): FrontEnd =>
    async (line) =>
      own.sentences(line);
  if (files.style) {
    const ours = frontEnd(speaker.with({ symbols: await shipped(`languages/notations/${tag}-kokoro`) }));
    const peer = language === "en" ? await kokoroJs(name) : kokoroEspeak(spoken, listener);
    return { name, language, synthesiser: await openSynthesiser(files), ours, peer };
  }
  const config = JSON.parse(readFileSync(files.config, "utf8"));
  const steady = { ...config, inference: { ...config.inference, noise_scale: 0, noise_w: 0 } };
  const voice = readVoice(config);
  const peer: FrontEnd = async (line) =>
    (await listener.phonemize(line, voice.language)).map((signs) => ({
      phones: signs.join(""),
      ids: idsOf(
        voice,
        signs.map((text) => ({ text, word: 0 })),
        () => {},
      ).ids,
    }));
  return {
    name,
    language,
    synthesiser: await openSynthesiser(files, steady),
    ours: frontEnd(speaker.with({ voice: config })),
    peer,
  };
}
