// Usage: npm run bench:models -- DATA. Times the statistical models as whole processes.
import { statSync } from "node:fs";
import { join } from "node:path";
import { openData } from "../scripts/data.js";
import { measure } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { inRepository } from "./words.js";

/** The dev words are repeated, so that the time to load a model does not hide that of decoding. */
const REPEATS = 6;

const data = openData(process.argv[2]);
const scratch = createScratch();
const rulec = ["node", inRepository("dist/rulec.js")];
const model = scratch("model");

function row(method: string, set: string): (string | number)[] {
  const training = measure(
    [...rulec, "train", "-", "--method", method, "-o", model],
    join(data.folder, `${set}.train.tsv`),
    1,
  );
  const text = [...new Set(data.entries(`${set}.dev.tsv`).map(({ word }) => `${word}\n`))].join("").repeat(REPEATS);
  const [idle, busy] = ["", text].map(
    (input) => measure([...rulec, "predict", model], scratch("words.txt", input), 1).seconds,
  );
  const words = text.trim().split(/\s+/).length;
  return [
    method,
    set,
    training.seconds,
    training.peakMegabytes,
    statSync(model).size / 1e6,
    idle,
    words / (busy - idle),
  ];
}

printTable(
  ["method", "set", "training, s", "peak memory, MB", "model, MB", "start, s", "words a second"],
  [row("joint", "fr/lexicon"), row("phrase", "fr/phrases")],
);
