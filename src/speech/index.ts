// The entry `rulec/speech`: sentences and ids for synthesisers, without any language.
export type { SpokenWord } from "./phrasing.js";
export {
  createSpeaker,
  phonemize,
  type Sentence,
  type SentenceStream,
  type Speaker,
  type SpeakerOptions,
} from "./speaker.js";
export { type OnnxRuntime, openKokoro, openPiper, type Synthesiser } from "./synthesis.js";
export { VoiceError } from "./voice.js";
export { toWav } from "./wav.js";
