import type { Model } from "../model.js";
import { createByteStream } from "./stream.js";

/** A byte stream for `pipeThrough`: UTF-8 in, UTF-8 out. */
export function createTransformStream(
  model: Model,
  options?: { wasm?: boolean },
): TransformStream<Uint8Array, Uint8Array> {
  const stream = createByteStream(model, options);
  const pass = (bytes: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void => {
    if (bytes.length > 0) controller.enqueue(bytes);
  };
  return new TransformStream({
    transform: (chunk, controller) => pass(stream.push(chunk), controller),
    flush: (controller) => pass(stream.end(), controller),
  });
}
