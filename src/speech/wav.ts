import { checkArgument } from "../runtime/arguments.js";

const HEADER_BYTES = 44;
const SAMPLE_BYTES = 2;

/** A mono WAV file of 16 bits, of some runs of samples from -1 to 1. */
export function toWav(runs: Float32Array[], sampleRate: number): Uint8Array {
  checkArgument("the runs", runs, { what: "a list of Float32Arrays, such as [samples]", test: Array.isArray });
  const size = SAMPLE_BYTES * runs.reduce((sum, { length }) => sum + length, 0);
  const bytes = new Uint8Array(HEADER_BYTES + size);
  const view = new DataView(bytes.buffer);
  // The fields of two bytes go in pairs: PCM with one channel, and the bytes and the bits of a sample.
  const format = [0x1_0001, sampleRate, SAMPLE_BYTES * sampleRate, 0x10_0002];
  ["RIFF", bytes.length - 8, "WAVE", "fmt ", 4 * format.length, ...format, "data", size].forEach((field, index) => {
    if (typeof field === "string") bytes.set(new TextEncoder().encode(field), 4 * index);
    else view.setUint32(4 * index, field, true);
  });
  let at = HEADER_BYTES;
  for (const samples of runs) {
    for (const sample of samples) {
      view.setInt16(at, Math.round(0x7fff * Math.max(-1, Math.min(1, sample))), true);
      at += SAMPLE_BYTES;
    }
  }
  return bytes;
}
