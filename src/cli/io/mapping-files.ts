import { type Mappings, parseMappings } from "../../learn/align/mappings.js";
import { reportingRules, showWarnings } from "./rule-files.js";
import { openUnicodeRules } from "./unicode-files.js";

export function readMappingsFile(path: string): Mappings {
  const { source, options } = openUnicodeRules(path);
  const mappings = reportingRules(() => parseMappings(source, options));
  showWarnings(mappings.warnings);
  return mappings;
}
