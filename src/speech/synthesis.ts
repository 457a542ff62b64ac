// Runs the model of a Piper or Kokoro voice. The app brings the ONNX runtime, so the package does not depend on one.
import { type Allowed, checkArgument } from "../runtime/arguments.js";
import type { Sentence } from "./speaker.js";
import { readSound, VoiceError } from "./voice.js";

interface Session {
  inputNames: readonly string[];
  outputNames: readonly string[];
  run(inputs: never): Promise<Record<string, { data: unknown }>>;
}

/** What is used of onnxruntime-node or onnxruntime-web. */
export interface OnnxRuntime {
  InferenceSession: { create(model: never): Promise<Session> };
  Tensor: new (type: never, data: never, dimensions: number[]) => object;
}

export interface Synthesiser {
  sampleRate: number;
  /** Mono samples from -1 to 1. */
  say(sentence: Pick<Sentence, "ids" | "phones">): Promise<Float32Array>;
}

/** Its bytes, or the path or address that the runtime takes. */
type ModelFile = Uint8Array | string;
type Input = [data: BigInt64Array | Float32Array, dimensions: number[]];

const WITH_IDS: Allowed = {
  what: "a sentence of a speaker that has the voice: speaker.with({ voice }).sentences(text)",
  test: (value) => Boolean((value as Partial<Sentence> | undefined)?.ids?.length),
};
const WITH_PHONES: Allowed = {
  what: "a sentence of a speaker: speaker.sentences(text)",
  test: (value) => typeof (value as Partial<Sentence> | undefined)?.phones === "string",
};
const SIGNS: Allowed = {
  what: "the `model.vocab` of Kokoro's tokenizer.json",
  test: (value) => value != null && Object.values(value).every(Number.isInteger),
};

const integers = (values: number[], ...rows: number[]): Input => [
  BigInt64Array.from(values, BigInt),
  [...rows, values.length],
];
const floats = (values: ArrayLike<number>, ...rows: number[]): Input => [
  Float32Array.from(values),
  [...rows, values.length],
];

/** Gives a function that runs a model on those of some inputs that it declares, and gives its first output. */
async function openModel({ InferenceSession, Tensor }: OnnxRuntime, model: ModelFile) {
  const session = await InferenceSession.create(model as never).catch((error: Error) => {
    throw new VoiceError(`the voice's model does not load (${error.message}). Download it again.`);
  });
  const tensorOf = ([data, dimensions]: Input): object =>
    new Tensor((data instanceof Float32Array ? "float32" : "int64") as never, data as never, dimensions);
  return async (inputs: Record<string, Input>): Promise<Float32Array> => {
    const given = session.inputNames.flatMap((name) => (inputs[name] ? [[name, tensorOf(inputs[name])]] : []));
    const outputs = await session.run(Object.fromEntries(given) as never).catch((error: Error) => {
      throw new VoiceError(`the voice's model does not run (${error.message}). Use the files of one voice together.`);
    });
    return outputs[session.outputNames[0]].data as Float32Array;
  };
}

/** A Piper voice, given its NAME.onnx and NAME.onnx.json. It says the `ids` of a speaker that has the same `voice`. */
export async function openPiper(runtime: OnnxRuntime, model: ModelFile, voice: string | object): Promise<Synthesiser> {
  const { sampleRate, scales, speaker } = readSound(voice);
  const run = await openModel(runtime, model);
  const say: Synthesiser["say"] = async (sentence) => {
    checkArgument("what is said", sentence, WITH_IDS);
    return run({
      input: integers(sentence.ids, 1),
      input_lengths: integers([sentence.ids.length]),
      scales: floats(scales),
      sid: integers([speaker]),
    });
  };
  return { sampleRate, say };
}

const KOKORO_RATE = 24_000;
/** A voice has a style of so many numbers for each length of a sentence. */
const [STYLE_SIZE, STYLES] = [256, 510];

/**
 * A Kokoro voice, given the model, the voice's NAME.bin, and the `model.vocab` of tokenizer.json. It says the `phones` of
 * a speaker that has Kokoro's notation, without the signs that the model lacks.
 */
export async function openKokoro(
  runtime: OnnxRuntime,
  model: ModelFile,
  voice: Uint8Array,
  signs: Record<string, number>,
): Promise<Synthesiser> {
  checkArgument("the voice", voice, { what: "the bytes of its NAME.bin", test: ArrayBuffer.isView });
  checkArgument("the signs", signs, SIGNS);
  if (voice.length < STYLES * STYLE_SIZE * Float32Array.BYTES_PER_ELEMENT)
    throw new VoiceError("this is no Kokoro voice: it is too short. Download it again.");
  const styles = new Float32Array(Uint8Array.from(voice).buffer, 0, STYLES * STYLE_SIZE);
  const run = await openModel(runtime, model);
  const say: Synthesiser["say"] = async (sentence) => {
    checkArgument("what is said", sentence, WITH_PHONES);
    const ids = [...sentence.phones.trimEnd().replaceAll("c\u0327", "ç")]
      .flatMap((sign) => signs[sign] ?? [])
      .slice(0, STYLES);
    const row = Math.max(0, ids.length - 1) * STYLE_SIZE;
    const input = integers([0, ...ids, 0], 1);
    return run({
      input_ids: input,
      tokens: input,
      style: floats(styles.subarray(row, row + STYLE_SIZE), 1),
      speed: floats([1]),
    });
  };
  return { sampleRate: KOKORO_RATE, say };
}
