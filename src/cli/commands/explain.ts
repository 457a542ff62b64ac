import type { Command } from "commander";
import { type CitedRule, type ExplainedStep, loadRules } from "../../rules/load.js";
import { printPhones } from "../../rules/print.js";
import type { Priority } from "../../rules/priority.js";
import { alignColumns } from "../columns.js";
import { writeOut } from "../io/descriptors.js";
import { inPackage } from "../io/installation.js";
import { openRuleFile } from "../io/rule-files.js";
import { findShipped } from "../io/tables.js";
import { findRules } from "../language-folders.js";
import { examples, withEncodingOption } from "../program.js";

const WEAKNESS: Record<Priority, string> = {
  word: "no listed word",
  target: "shorter target",
  context: "shorter context",
  literals: "fewer literal letters",
  line: "later line",
};

const shippedRules = (name: string): string => inPackage("rules", findRules(inPackage("rules"), name));

const cite = ({ file, line, text }: CitedRule): string => `${file}:${line}  ${text}`;

function rowsOf({ letters, phones = [], rule, beaten }: ExplainedStep): string[][] {
  if (!rule) return [["", JSON.stringify(letters), "", "copied: no rule matches"]];
  return [
    ["", letters || "∅", printPhones(phones), cite(rule)],
    ...beaten.map((loser) => ["", "", "", `  beats ${cite(loser.rule)}  (${WEAKNESS[loser.by]})`]),
  ];
}

export function addExplain(program: Command): void {
  withEncodingOption(program.command("explain"))
    .description("show which rule gave each phone, and which rules it beat")
    .argument("<rules>", "a .g2p file, or the name of a shipped table")
    .argument("<words...>", "words, or phrases in quotes")
    .addHelpText("after", "\nThe rules are not compiled, so they may be too large for a table.")
    .addHelpText("after", examples("rulec explain el κόσμος"))
    .action((path: string, words: string[], { encoding }: { encoding?: string }) => {
      const { source, options } = openRuleFile(findShipped(path, shippedRules), encoding);
      const { explain } = loadRules(source, options);
      const reports = words.map((word) => {
        const { output, stages } = explain(word);
        const parts = stages.map(({ name, reversed, overPhones, output, steps }, index) => {
          const title = `stage ${name || index + 1}${overPhones ? " phones" : ""}${reversed ? " reversed" : ""}: ${output}\n`;
          // Most phones pass through a stage over phones, which is no news.
          const shown = overPhones ? steps.filter(({ rule }) => rule) : steps;
          return (stages.length > 1 || reversed ? title : "") + alignColumns(shown.flatMap(rowsOf));
        });
        return `${word}  ${output}\n${parts.join("")}`;
      });
      writeOut(reports.join("\n"));
    });
}
