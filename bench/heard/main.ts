// Speaks each line of a text through real voices, with our front end and with the voice's own, and scores what a
// recogniser hears. docs/accuracy.md has the figures. It needs Python 3, and its first run installs up to 6 GB.
//
// Piper's noise is set to zero, so that runs repeat. Both sides are spelled by Whisper's rules. The written text counts
// as a right reading, so a front end that says `p. 45` as "p" is not marked down for it.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Command, Option } from "commander";
import { asFailure, Failure } from "../../src/cli/failure.js";
import { readText } from "../../src/cli/io/files.js";
import { openProgress } from "../../src/cli/progress.js";
import { toWav } from "../../src/speech/wav.js";
import { lostWords, score, type Trial } from "./score.js";
import { CACHE, installTools, type Listener, openListener, type Recogniser } from "./tools.js";
import { ENGLISH_VOICES, OTHER_VOICES, openVoice, type Utterance, type Voice } from "./voices.js";

interface Flags {
  voice?: string;
  recogniser?: Recogniser;
  show?: boolean;
}

/** A digit, a sign, or a capital that starts no sentence and is not `I`. wav2vec2 can write none of them. */
const NUMBER_OR_NAME = /[\d$€£%&@/]|[\p{L},;:] (?!I\b)\p{Lu}|\p{L}\p{Lu}/u;
const PAUSE_SECONDS = 0.2;

/** Gives what is heard of some utterances. It is kept, so a later run speaks only the lines whose phones have changed. */
function createHearer({ name, language, synthesiser }: Voice, listener: Listener) {
  const [log, sound] = [join(CACHE, `${name}.jsonl`), join(CACHE, `${process.pid}.wav`)];
  const rows = existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [];
  const known = new Map<string, string>(rows.map((row) => JSON.parse(row)));
  const method = readFileSync(new URL("listener.py", import.meta.url));
  const pause = new Float32Array(Math.round(PAUSE_SECONDS * synthesiser.sampleRate));
  return async (utterances: Utterance[], recogniser: Recogniser): Promise<string> => {
    const said = JSON.stringify([recogniser, utterances.map(({ ids, phones }) => (ids.length > 0 ? ids : phones))]);
    const key = createHash("sha1").update(method).update(said).digest("base64");
    if (!known.has(key)) {
      const runs: Float32Array[] = [pause];
      for (const utterance of utterances) runs.push(await synthesiser.say(utterance), pause);
      writeFileSync(sound, toWav(runs, synthesiser.sampleRate));
      known.set(key, await listener.hear(sound, recogniser, language).finally(() => rmSync(sound)));
      appendFileSync(log, `${JSON.stringify([key, known.get(key)])}\n`);
    }
    return known.get(key) as string;
  };
}

async function measure(voice: Voice, lines: string[], listener: Listener, flags: Flags): Promise<void> {
  const { name, language } = voice;
  const hear = createHearer(voice, listener);
  const trials: Record<Recogniser, Trial[]> = { wav2vec2: [], whisper: [] };
  const { progress, stop } = openProgress(true);
  for (const [index, line] of lines.entries()) {
    progress(name, index, lines.length);
    const [text, ...readings] = line.split("\t");
    const recogniser = flags.recogniser ?? (language !== "en" || NUMBER_OR_NAME.test(text) ? "whisper" : "wav2vec2");
    const trial: Trial = { references: [], ours: [], peer: [] };
    for (const reference of [text, ...readings]) trial.references.push(await listener.spell(reference, language));
    let shown = `\n${text}\n`;
    for (const side of ["ours", "peer"] as const) {
      const utterances = await voice[side](text);
      trial[side] = await listener.spell(await hear(utterances, recogniser), language);
      shown += `  ${side}: ${utterances.map(({ phones }) => phones).join(" ")}\n        ${trial[side].join(" ")}\n`;
    }
    if (trial.references[0].length > 0) trials[recogniser].push(trial);
    if (flags.show && lostWords(trial).length > 0) console.error(`${shown}  lost: ${lostWords(trial).join(" ")}`);
  }
  stop();

  const all = Object.values(trials).flat();
  if (all.length === 0) throw new Failure("error: the text has no words.");
  for (const [by, own] of Object.entries({ ...trials, all }).filter(([, { length }]) => length > 0)) {
    const { words, ours, peer, interval } = score(own);
    const rates = `ours ${ours.toFixed(2)} %, peer ${peer.toFixed(2)} %`;
    const range = interval.map((points) => points.toFixed(2)).join(" to ");
    console.error(
      `${name}, ${by}: ${own.length} lines, ${words} words, ${rates}; 95 % interval of the difference: ${range}`,
    );
  }
  const lost = new Map<string, number>();
  for (const word of all.flatMap(lostWords)) lost.set(word, (lost.get(word) ?? 0) + 1);
  const listed = [...lost]
    .sort((a, b) => b[1] - a[1])
    .map(([word, count]) => (count > 1 ? `${word} (${count})` : word));
  console.error(`${name}, words that only we lose: ${listed.join(", ") || "none"}`);
  const { ours, peer } = score(all);
  console.log([name, ours.toFixed(2), peer.toFixed(2)].join("\t"));
}

async function main(path: string, flags: Flags): Promise<void> {
  const { voice: part } = flags;
  const every = [...ENGLISH_VOICES, ...OTHER_VOICES];
  const names = part === undefined ? ENGLISH_VOICES : every.filter((name) => name.includes(part)).slice(0, 1);
  if (names.length === 0)
    throw new Failure(`error: no voice has "${part}" in its name. They are ${every.join(", ")}.`, 2);
  // npm runs a script in the clone, wherever it was called.
  const lines = readText(resolve(process.env.INIT_CWD ?? "", path))
    .split(/\r\n?|\n/)
    .filter((line) => line.trim());
  installTools();
  const listener = openListener();
  try {
    for (const name of names) await measure(await openVoice(name, listener), lines, listener, flags);
  } finally {
    listener.close();
  }
}

await new Command("npm run -s heard --")
  .description("For each voice: its name, our word error rate in per cent, and that of its own front end.")
  .argument("<text>", "a file with a sentence a line; further columns, after tabs, are other right readings")
  .option(
    "--voice <name>",
    `only the first of these that has it in its name: ${[...ENGLISH_VOICES, ...OTHER_VOICES].join(", ")}`,
  )
  .addOption(
    new Option("--recogniser <name>", "for all lines (default: whisper for numbers and names)").choices([
      "wav2vec2",
      "whisper",
    ]),
  )
  .option("--show", "show the phones, and what was heard, of each line in which only we lose a word")
  .action(main)
  .parseAsync()
  .catch((error: unknown) => {
    const { message, status } = asFailure(error);
    console.error(message);
    process.exitCode = status;
  });
