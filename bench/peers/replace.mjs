// Usage: node replace.mjs RULES.json < TEXT. The usual way to apply rules in JavaScript: one regular expression.
import { readFileSync } from "node:fs";

const rules = JSON.parse(readFileSync(process.argv[2], "utf8"));
const pattern = new RegExp(rules.map(([source]) => `(${source})`).join("|"), "gmu");
const text = readFileSync(0, "utf8").replaceAll("ς", "σ");
process.stdout.write(
  text.replace(pattern, (_, ...groups) => rules[groups.findIndex((group) => group !== undefined)][1]),
);
