import { statSync } from "node:fs";
import { isRuleFile } from "../io/tables.js";

/** Up to here, reading a file takes less time than starting a thread, and a small part of any heap. */
const SMALL_BYTES = 1 << 18;

function isSmall(path: string): boolean {
  // Rules can name other files, and what is packed or comes through a pipe has no size to go by.
  if (isRuleFile(path) || path === "-") return false;
  try {
    const stats = statSync(path);
    return stats.isDirectory() || (stats.isFile() && stats.size < SMALL_BYTES);
  } catch {
    // It is a shipped name, or reading it will say what is wrong.
    return true;
  }
}

/** Whether a call must be watched, given its model and the files that it reads whole. */
export const mayFillHeap = (model: string, files: (string | undefined)[]): boolean =>
  isRuleFile(model) || files.some((path) => path !== undefined && !isSmall(path));
