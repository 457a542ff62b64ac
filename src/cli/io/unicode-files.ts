import { UNICODE } from "../../text/decode.js";
import { openRuleFile } from "./rule-files.js";

/** Where `--encoding` is for a command's lexicons, its other files must be Unicode, and their errors must say so. */

export const openUnicodeRules = (path: string, bytes?: Uint8Array): ReturnType<typeof openRuleFile> =>
  openRuleFile(path, UNICODE, bytes);
