import { existsSync, mkdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cacheFolder } from "../cache/folder.js";
import { attempt, Failure } from "../failure.js";
import { writeAtomically } from "../io/outputs.js";
import { openProgress } from "../progress.js";

/** Larger than any voice. */
const MAX_BYTES = 2 ** 30;

async function readBody({ body, headers }: Response, name: string): Promise<Uint8Array> {
  const { progress, stop } = openProgress();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > MAX_BYTES) throw new Error("it is larger than a gigabyte");
      chunks.push(chunk);
      progress(`downloading ${name}`, size, Math.max(size, Number(headers.get("content-length"))));
    }
  } finally {
    stop();
  }
  return Buffer.concat(chunks);
}

/** The path of a file of a model on Hugging Face, which is downloaded once. `remedy` is for one that is not there. */
export async function download(repository: string, file: string, remedy: string): Promise<string> {
  const path = join(cacheFolder(), repository, file);
  if (existsSync(path)) return path;
  const address = `${process.env.HF_ENDPOINT?.replace(/\/$/, "") || "https://huggingface.co"}/${repository}/resolve/main/${file}`;
  const fail = (error: Error): never => {
    const { message } = (error.cause ?? error) as Error;
    throw new Failure(
      `error: cannot download ${address}: ${message}. Try again, or give --voice-folder the voice's files.`,
    );
  };
  const response = await fetch(address).catch(fail);
  if ([401, 403, 404].includes(response.status)) throw new Failure(`error: there is no ${address}. ${remedy}`);
  if (!response.ok) fail(new Error(`status ${response.status}`));
  const bytes = await readBody(response, basename(file)).catch(fail);
  attempt("write", path, () => mkdirSync(dirname(path), { recursive: true }));
  writeAtomically(path, bytes);
  return path;
}
