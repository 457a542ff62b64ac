// Splits a lexicon into the parts that the recipes and the accuracy tables read.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Command } from "commander";
import { readVocabulary } from "../src/dictionary/word-counts.js";
import { decodeText } from "../src/text/decode.js";
import { splitRows } from "./data.js";

new Command("npm run split --")
  .argument("<lexicon>", "a TSV file with the word in its first column")
  .argument("<prefix>", "such as DATA/fr/lexicon, for DATA/fr/lexicon.train.tsv and the other parts")
  .option("--frequencies <file>", "also write the test words that this list has, as the part `common`")
  .action((lexicon: string, prefix: string, { frequencies }: { frequencies?: string }) => {
    const rows = decodeText(readFileSync(lexicon)).split(/\r?\n/).filter(Boolean);
    const frequent = frequencies ? readVocabulary(readFileSync(frequencies)).map(({ word }) => word) : [];
    mkdirSync(dirname(prefix), { recursive: true });
    for (const [part, chosen] of Object.entries(splitRows(rows, frequent))) {
      if (part === "common" && !frequencies) continue;
      const file = `${prefix}.${part}.tsv`;
      writeFileSync(file, chosen.map((row) => `${row}\n`).join(""));
      console.log(`${file}: ${chosen.length} rows`);
    }
  })
  .parse();
