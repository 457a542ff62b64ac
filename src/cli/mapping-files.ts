import { type Mappings, parseMappings } from "../learn/mappings.js";
import { openRuleFile, reportingRules, showWarnings } from "./rule-files.js";

export function readMappingsFile(path: string): Mappings {
  const { source, options } = openRuleFile(path);
  const mappings = reportingRules(() => parseMappings(source, options));
  showWarnings(mappings.warnings);
  return mappings;
}
