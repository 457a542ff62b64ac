import type { Command } from "commander";
import { createTracer, renderSteps, type Step } from "../../rules/interpret/interpret.js";
import type { Rule } from "../../rules/model.js";
import { printPhones, printRule } from "../../rules/print.js";
import { alignColumns } from "../columns.js";
import { writeOut } from "../io/descriptors.js";
import { readRuleSet } from "../io/rule-files.js";
import { findShipped } from "../io/tables.js";
import { examples, withEncodingOption } from "../program.js";

const WEAKNESS: Record<Step["beaten"][number]["by"], string> = {
  target: "shorter target",
  context: "shorter context",
  literals: "fewer literal letters",
  line: "later line",
};

const place = ({ span }: Rule): string => `${span.file}:${span.line}`;

function rowsOf({ letters, rule, beaten }: Step): string[][] {
  if (!rule) return [["", JSON.stringify(letters), "", "copied: no rule matches"]];
  return [
    ["", letters, printPhones(rule.phones), `${place(rule)}  ${printRule(rule)}`],
    ...beaten.map((loser) => [
      "",
      "",
      "",
      `  beats ${place(loser.rule)}  ${printRule(loser.rule)}  (${WEAKNESS[loser.by]})`,
    ]),
  ];
}

export function addExplain(program: Command): void {
  withEncodingOption(program.command("explain"))
    .description("show which rule gave each phone, and which rules it beat")
    .argument("<rules>", "a .g2p file, or the name of a shipped table")
    .argument("<words...>", "words, or phrases in quotes")
    .addHelpText("after", examples("rulec explain rules/greek.g2p κόσμος"))
    .action((path: string, words: string[], { encoding }: { encoding?: string }) => {
      const ruleSet = readRuleSet(findShipped(path, "rules", ".g2p"), encoding);
      const trace = createTracer(ruleSet);
      const reports = words.map((word) => {
        const stages = trace(word);
        const parts = stages.map((steps, index) => {
          const { name, reversed } = ruleSet.stages[index];
          const title = `stage ${name || index + 1}${reversed ? " reversed" : ""}: ${renderSteps(steps)}\n`;
          return (stages.length > 1 || reversed ? title : "") + alignColumns(steps.flatMap(rowsOf));
        });
        return `${word}  ${renderSteps(stages[stages.length - 1])}\n${parts.join("")}`;
      });
      writeOut(reports.join("\n"));
    });
}
