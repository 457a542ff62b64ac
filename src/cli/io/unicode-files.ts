import { readText } from "./files.js";
import { openRuleFile } from "./rule-files.js";

/** Where `--encoding` is for a command's lexicons, its other files must be Unicode, and their errors must say so. */

const SENTENCE_WITH_FLAG = /(?<=\. )[A-Z][^.\n]*--encoding.*/;

function withTrueRemedy<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error) {
      error.message = error.message.replace(SENTENCE_WITH_FLAG, "Save it as UTF-8: --encoding is for lexicons only.");
    }
    throw error;
  }
}

export const readUnicodeText = (path: string): string => withTrueRemedy(() => readText(path));

export function openUnicodeRules(path: string, bytes?: Uint8Array): ReturnType<typeof openRuleFile> {
  const opened = withTrueRemedy(() => openRuleFile(path, undefined, bytes));
  const { include } = opened.options;
  if (include) opened.options.include = (name, from) => withTrueRemedy(() => include(name, from));
  return opened;
}
