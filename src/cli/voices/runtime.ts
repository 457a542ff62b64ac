import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { OnnxRuntime } from "../../speech/synthesis.js";
import { Failure } from "../failure.js";

/** The main file of a package that the user has installed: in the present folder, or beside the running program. */
export function findPackage(name: string): string | undefined {
  for (const from of [join(process.cwd(), "_"), realpathSync(process.argv[1])]) {
    try {
      return createRequire(from).resolve(name);
    } catch {}
  }
  return undefined;
}

export function loadRuntime(): OnnxRuntime {
  const path = findPackage("onnxruntime-node");
  if (path) return createRequire(path)(path);
  throw new Failure(
    "error: --wav needs the ONNX runtime. Run `npm install --ignore-scripts onnxruntime-node`, or for Kokoro `npm install --ignore-scripts kokoro-js`, which brings it and the voices.",
  );
}
