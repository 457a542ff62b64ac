import { readFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { isRight, readSentences, type Sentence } from "../../scripts/english/homographs.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { configure, createAnalyzer, load, type Model } from "../../src/runtime/index.js";
import { type Accent, isStressedPolysyllable, soundsLike } from "./english-outline.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { printTextScore, score } from "./score.js";

const table = (name: string): Model => load(readFileSync(new URL(`../../compiled/${name}.fst`, import.meta.url)));

function printWrong(title: string, verdicts: boolean[]): void {
  const wrong = verdicts.filter((isRight) => !isRight).length;
  printRow(title, verdicts.length, wrong, percent(wrong / verdicts.length));
}

/** A word is right if it equals any of its variants, with every stress digit. */
function scoreDictionary(data: Data, english: Model): void {
  const words = [...groupByWord(data.entries("en/cmudict.all.tsv"), (word) => word)];
  const arpabet = configure(english, { symbols: table("notations/en-arpabet") });
  const outputs = arpabet.transcribe(words.map(([word]) => word).join("\n")).split("\n");
  printWrong(
    "all of CMUdict",
    words.map(([, entries], at) => entries.some(({ phones }) => phones.join("") === outputs[at].replaceAll(" ", ""))),
  );
}

/** Each word is read alone, and stress is left aside, since a sentence takes it from many. */
function scoreText(data: Data, english: Model): void {
  const arpabet = configure(english, { symbols: table("notations/en-arpabet"), format: "phones", stress: false });
  const pronounce = (word: string): string[] => arpabet.transcribe(word).split(" ");
  const bare = (entry: Entry): Entry => ({ ...entry, phones: entry.phones.map((phone) => phone.replace(/\d/, "")) });
  const gold = data.entries("en/cmudict.all.tsv");
  printTextScore(data.text("en/text.txt"), gold, (entries) => score({ pronounce }, entries.map(bare)));
}

/** Against a dictionary that nothing was built from. */
function scoreIndependent(data: Data, english: Model, accent: Accent): void {
  const [listed, unlisted] = ["listed", "unlisted"].map((part) => {
    const variants = new Map<string, string[]>();
    for (const [, word, ipa] of data.text(`en/${accent}-${part}.dev.tsv`).matchAll(/^(.+)\t(.+)/gm))
      variants.set(word, [...(variants.get(word) ?? []), ipa]);
    return variants;
  });
  const all = new Map([...listed, ...unlisted]);
  const print = (title: string, words: Iterable<string>): void =>
    printWrong(
      `another dictionary: ${title}`,
      [...words].map(
        (word) => all.get(word)?.some((ipa) => soundsLike(english.transcribe(word), ipa, accent)) ?? false,
      ),
    );
  print("words that CMUdict has", listed.keys());
  print("words that it lacks", unlisted.keys());
  // A capital may mark a name, and a word of one syllable has weak forms.
  const tokens = data.text("en/text.txt").match(/(?<![\p{L}\d'’])[a-z]+(?![\p{L}\d'’])/gu) ?? [];
  print(
    "running text",
    tokens.filter((word) => all.get(word)?.every((ipa) => isStressedPolysyllable(ipa, accent))),
  );
}

function scoreHomographs(data: Data, english: Model): void {
  const analyze = createAnalyzer(english);
  const readingIn = ({ text, start }: Sentence): string =>
    analyze(text)
      .find((word) => word.start <= start && start < word.end)
      ?.phones.join("") ?? "";
  const { heldOut } = readSentences(data.text("en/homographs.train.tsv"));
  printWrong(
    "homographs in unseen sentences",
    heldOut.map((sentence) => isRight(readingIn(sentence), sentence)),
  );
}

export const englishSection: Section = (data) => {
  const english = table("english");
  printHead("Wrong words", "set", "words", "wrong", "%");
  scoreDictionary(data, english);
  scoreIndependent(data, english, "american");
  scoreHomographs(data, english);
  scoreText(data, english);
};

export const britishSection: Section = (data) => {
  printHead("Wrong words", "set", "words", "wrong", "%");
  scoreIndependent(data, table("british"), "british");
};
