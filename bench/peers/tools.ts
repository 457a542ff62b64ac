import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { exportAtt, load } from "rulec";
import { parseRules } from "../../src/rules/parse/parse.js";
import { isInstalled } from "../process.js";
import { inRepository } from "../words.js";
import { asIcuRules, asRegularExpressions } from "./translate.js";

export interface Tool {
  name: string;
  /** The machine or rules that it runs. */
  runs: string;
  command: string[];
  /** Slower tools get only the first words. */
  megabytes: number;
}

const GREEK = inRepository("compiled/greek.fst");
const FST_RUN = ["node", inRepository("dist/fst-run.cjs"), GREEK];

type Scratch = (name: string, content?: string) => string;

/** The command that runs flookup on a small grammar of its own, as foma's users would. */
export function smallGrammar(scratch: Scratch): string[] {
  const steps = ["-l", inRepository("bench/peers/small-greek.foma"), "-e", `save stack ${scratch("small.foma")}`, "-s"];
  execFileSync("foma", steps, { stdio: "pipe" });
  return ["flookup", "-i", "-x", scratch("small.foma")];
}

/** The command that gives each line to espeak-ng's library, which is far faster than its own command. */
export function espeakLibrary(scratch: Scratch, voice: string): string[] {
  const program = scratch("espeak");
  if (!existsSync(program))
    execFileSync("cc", ["-O2", "-o", program, inRepository("bench/peers/espeak.c"), "-lespeak-ng"]);
  return [program, voice];
}

/** Builds what each peer needs, and leaves out those that are not installed. */
export function prepareTools(scratch: Scratch): Tool[] {
  const { ruleSet } = parseRules(readFileSync(inRepository("rules/greek.g2p"), "utf8"));
  const run = (command: string, ...args: string[]): void => void execFileSync(command, args, { stdio: "pipe" });
  const tools: Tool[] = [
    { name: "fst-run", runs: "greek.fst", command: FST_RUN, megabytes: 20 },
    {
      name: "fst-run, for a voice",
      runs: "greek.fst, normalized, in espeak-ng's signs",
      command: [...FST_RUN, "--normalize", "--symbols", "espeak"],
      megabytes: 20,
    },
  ];
  const add = (needs: string[], build: () => Tool): void => {
    if (needs.every(isInstalled)) tools.push(build());
    else console.error(`not installed, so left out: ${needs.join(", ")}`);
  };

  add(["cc", "cmake"], () => {
    run("cmake", "-S", inRepository("bindings/c"), "-B", scratch("build"));
    run("cmake", "--build", scratch("build"));
    return { name: "rulec-run, in C", runs: "greek.fst", command: [scratch("build/rulec-run"), GREEK], megabytes: 20 };
  });
  const exported = (dialect: "foma" | "hfst"): string =>
    scratch(`${dialect}.att`, exportAtt(load(readFileSync(GREEK)), { dialect }).text);
  add(["foma", "flookup"], () => {
    // Without its arcs sorted and indexed, flookup would search each state's hundreds of arcs one by one.
    const steps = [`read att ${exported("foma")}`, "sort in", `save stack ${scratch("greek.foma")}`];
    run("foma", ...steps.flatMap((step) => ["-e", step]), "-s");
    return {
      name: "flookup",
      runs: "greek.fst, exported",
      command: ["flookup", "-i", "-x", "-I", "f", scratch("greek.foma")],
      megabytes: 20,
    };
  });
  add(["foma"], () => ({
    name: "flookup, small",
    runs: "a small grammar",
    command: smallGrammar(scratch),
    megabytes: 10,
  }));
  add(["hfst-optimized-lookup"], () => {
    run("hfst-txt2fst", "-i", exported("hfst"), "-o", scratch("greek.hfst"));
    run("hfst-fst2fst", "-O", "-i", scratch("greek.hfst"), "-o", scratch("greek.hfstol"));
    const command = ["hfst-optimized-lookup", scratch("greek.hfstol")];
    return { name: "hfst-optimized-lookup", runs: "greek.fst, exported", command, megabytes: 10 };
  });
  add(["node"], () => {
    const rules = asRegularExpressions(ruleSet);
    const command = ["node", inRepository("bench/peers/replace.mjs"), scratch("rules.json", JSON.stringify(rules))];
    return { name: "JavaScript replace", runs: `greek.g2p as ${rules.length} alternatives`, command, megabytes: 0.2 };
  });
  add(["uconv"], () => {
    const rules = asIcuRules(ruleSet);
    const command = ["uconv", "-f", "utf-8", "-t", "utf-8", "-x", rules.join("")];
    return { name: "uconv", runs: `greek.g2p as ${rules.length} ICU rules`, command, megabytes: 2 };
  });
  add(["cc", "espeak-ng"], () => ({
    name: "espeak-ng's library",
    runs: "its Greek voice",
    command: espeakLibrary(scratch, "el"),
    megabytes: 1,
  }));
  return tools;
}
