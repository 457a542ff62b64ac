// Three front ends give phones to one synthesiser, flite, and PocketSphinx writes down what it hears.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readNormalizer } from "../../scripts/shipped.js";
import { load, type Model } from "../../src/runtime/model.js";
import { createSpeaker } from "../../src/speech/speaker.js";
import { editDistance } from "../../src/support/edit-distance.js";
import { normalizerOf } from "../../src/text/normalize/normalizer.js";
import { hasRecogniser, recogniseFiles, referenceDictionary } from "./pocketsphinx.js";
import { percent, printHead, printRow, type Section } from "./report.js";

const SENTENCES = 200;
const BATCH = 20;
/** Six to twelve words in letters, without acronyms, and a final stop. */
const PLAIN_SENTENCE = /^[A-Z][a-z']*(,? [A-Za-z][a-z']*){5,11}[.?!]$/;

/** espeak-ng's signs, each with flite's phone. A flap or a glottal stop stands for a t. */
const FLITE_PHONES = new Map(
  `aɪ ay,aʊ aw,eɪ ey,oʊ ow,ɔɪ oy,ɚɹ er,ɜɹ er,ɚ er,ɜ er,ɑ aa,a aa,æ ae,ʌ ah,ə ax,ɐ ax,ɔ ao,o ao,ɛ eh,e eh,ɪ ih,ᵻ ih,i iy,\
ʊ uh,u uw,tʃ ch,dʒ jh,ʃ sh,ʒ zh,θ th,ð dh,ŋ ng,ɹ r,r r,j y,h hh,ɡ g,x k,ɾ t,ʔ t,ɬ l,n̩ ax n,b b,d d,f f,k k,l l,m m,n n,\
p p,s s,t t,v v,w w,z z`
    .split(",")
    .map((pair): [string, string] => [pair.split(" ")[0], pair.slice(pair.indexOf(" ") + 1)]),
);
const SIGN = new RegExp(`([ˈˌ]?)(${[...FLITE_PHONES.keys()].sort((a, b) => b.length - a.length).join("|")})`, "g");

function forFlite(clauses: string[]): string {
  const phonesOf = (clause: string): string[] =>
    [...clause.replaceAll("ː", "").matchAll(SIGN)].map(([, stress, sign]) => {
      const phone = FLITE_PHONES.get(sign) as string;
      return stress && /^(?!ax)[aeiou]/.test(phone) ? `${phone}1` : phone;
    });
  return ["pau", ...clauses.filter(Boolean).flatMap((clause) => [...phonesOf(clause), "pau"])].join(" ");
}

const output = (command: string, ...args: string[]): string => execFileSync(command, args, { encoding: "utf8" }).trim();
const shipped = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const table = (name: string): Model => load(readFileSync(shipped(`compiled/${name}.fst`)));
const wordsOf = (sentence: string): string[] => sentence.toLowerCase().match(/[a-z']+/g) ?? [];

function frontEnds(): Record<string, (sentence: string) => string> {
  const normalize = normalizerOf(readNormalizer("en"));
  const speaker = createSpeaker(table("english"), { symbols: table("notations/en-espeak"), normalize });
  return {
    rulec: (sentence) => forFlite(speaker.sentences(sentence).flatMap(({ phones }) => phones.split(", "))),
    flite: (sentence) => output("t2p", sentence),
    "espeak-ng": (sentence) => forFlite(output("espeak-ng", "-q", "--ipa", "-v", "en-us", sentence).split("\n")),
  };
}

function experiment(folder: string, text: string): void {
  const known = new Set(referenceDictionary().map(({ word }) => word));
  const sentences = [...new Set(text.split("\n"))]
    .filter((line) => PLAIN_SENTENCE.test(line) && wordsOf(line).every((word) => known.has(word)))
    .slice(0, SENTENCES);
  const ends = frontEnds();
  const errors = Object.keys(ends).map(() => 0);
  printHead("Word errors, so far", "sentences", "words", ...Object.keys(ends));
  for (let done = 0; done < sentences.length; done += BATCH) {
    const batch = sentences.slice(done, done + BATCH);
    const phones = Object.values(ends).map((phonesOf) => batch.map(phonesOf));
    // Where front ends agree, one recording serves them all.
    const distinct = [...new Set(phones.flat())];
    const names = distinct.map((_, index) => `${index}`);
    for (const [index, spoken] of distinct.entries())
      output("flite", "-voice", "rms", "-p", spoken, "-o", join(folder, `${index}.wav`));
    const heard = recogniseFiles(folder, names);
    for (const [end, own] of phones.entries()) {
      for (const [at, spoken] of own.entries())
        errors[end] += editDistance(wordsOf(batch[at]), heard[distinct.indexOf(spoken)]);
    }
    const words = sentences.slice(0, done + BATCH).flatMap(wordsOf).length;
    printRow(done + batch.length, words, ...errors.map((count) => `${count} (${percent(count / words)} %)`));
  }
}

export const heardSection: Section = (data) => {
  if (!hasRecogniser() || !["/usr/bin/flite", "/usr/bin/espeak-ng"].every(existsSync)) {
    console.log("\nSkipped. Install Debian's flite, espeak-ng, pocketsphinx and pocketsphinx-en-us.");
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), "rulec-"));
  try {
    experiment(folder, data.text("en/text.txt"));
  } finally {
    rmSync(folder, { recursive: true });
  }
};
