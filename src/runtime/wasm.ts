// The kernel as WebAssembly. `load` gets it from "at-hand.ts", and whatever imports more than `load` from here.
import { KERNEL_IN_BASE64 } from "./kernel/binary.generated.js";

let compiled: WebAssembly.Module | undefined;

/** Gives nothing where WebAssembly or its vector instructions are missing or forbidden. */
export function inWebAssembly(): WebAssembly.Exports | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_IN_BASE64), (char) => char.charCodeAt(0)));
    return new WebAssembly.Instance(compiled).exports;
  } catch {
    return undefined;
  }
}
