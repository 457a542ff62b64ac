import { KERNEL_BYTES } from "./kernel.generated.js";
import type { Kernel } from "./layout.js";

const PAGE = 1 << 16;

/** The kernel of scripts/kernel.ts; or nothing, where WebAssembly or its vector instructions are missing or forbidden. */
export function createWasmKernel(size: number): Kernel | undefined {
  try {
    const module = new WebAssembly.Module(new Uint8Array(KERNEL_BYTES));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE) });
    const { exports } = new WebAssembly.Instance(module, { host: { memory } });
    return { ...(exports as unknown as Omit<Kernel, "buffer">), buffer: memory.buffer };
  } catch {
    return undefined;
  }
}
