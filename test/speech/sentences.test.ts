import fc from "fast-check";
import { describe, expect, test } from "vitest";
import english from "../../dist/languages/en.js";
import normalize from "../../dist/normalize/en.js";
import { speakerFor } from "../../dist/speech/all.js";
import en from "../../dist/speech/en.js";
import { createSpeaker } from "../../dist/speech.js";
import { workspace } from "../support/commands.js";
import { idsFor, voiceFor } from "../support/voices.js";

const textsOf = (speaker, text) => speaker.sentences(text).map((sentence) => sentence.text);
const marksOf = (tag, text) =>
  speakerFor(tag)
    .sentences(text)
    .map(({ phones }) => phones.replace(/[^,;:.?!]/g, ""))
    .join("|");

test.each([
  ["en", '"Are you sure?" she asked.', "He was."],
  ["en", '"Why?"', "She left."],
  ["en", '"Why?" Tom asked.', '"Go!" I said.'],
  ["en", "really?", "ok then"],
  ["en", "Take plan B.", "Then call J. Smith."],
  ["en", "See No. 5 and fig. 3.", "That is art.", "Yes."],
  ["fr", "« Tu viens ? » demanda-t-elle.", "« Non.", "Je reste. »", "Il partit."],
  ["fr", "— Non.", "Tu viens ? dit-il.", "Oui !"],
  ["es", "—¿Vienes? —preguntó ella.", "Sí."],
  ["pt", "— Vens? — perguntou ela.", "Sim."],
  ["el", "«Έρχεσαι;» ρώτησε.", "Ναι;", "Όχι."],
  ["sv", "– Kommer du? frågade hon.", "Ja."],
])("%s: %s %s", (tag, ...sentences) => {
  expect(textsOf(speakerFor(tag), sentences.join(" "))).toEqual(sentences);
});

test.each([
  ["en", "The bus—an old one—came late.", ";;."],
  ["en", "The bus - an old one--came late.", ";;."],
  ["pt", "O carro (um modelo antigo) parou aqui.", ",,."],
  ["fr", "Bon… peut-être [ou pas], oui.", ",,,."],
  ["en", '"Stop!" she said. Well... maybe', "!.|,"],
  ["en", "Bring your friend(s) to the pre- and post-war Paris–Lyon line (soon).", ",."],
])("%s: the pauses of %s", (tag, text, marks) => expect(marksOf(tag, text)).toBe(marks));

test("each sentence is normalized once", () => {
  const seen = [];
  const counting = Object.assign((line) => seen.push(line) && normalize(line), normalize);
  createSpeaker(english, { normalize: counting }).sentences("It costs $5 today. Buy two now! Thanks");
  expect(seen).toEqual(["It costs $5 today.", "Buy two now!", "Thanks"]);
});

describe("hard-wrapped text", () => {
  const wrapped = en.with({ wrapped: true });

  test("ends a sentence at an empty line, but not at a line break", () => {
    const text = "It was 5 \r\n  km and\rmore\n \r\nNext day\n\n\nEnd.";
    expect(textsOf(wrapped, text)).toEqual(["It was 5 \r\n  km and\rmore", "Next day", "End."]);
    expect(wrapped.sentences(text)[0].phones).toBe(en.sentences("It was 5 km and more")[0].phones);
  });

  test("gives the same sentences wherever it is cut", () => {
    const bits = ["Dr.", "word", "He", "5", ".", "?", '"', "«", " »", "—", " ", " ", "\n", "\r", "\r\n"];
    const texts = fc.array(fc.constantFrom(...bits), { minLength: 10, maxLength: 30 }).map((all) => all.join(""));
    for (const text of fc.sample(texts, { seed: 2, numRuns: 300 })) {
      const stream = wrapped.stream();
      const sentences = [...text.split("").flatMap(stream.push), ...stream.end()];
      expect(sentences, text).toEqual(wrapped.sentences(text));
      for (const span of sentences.flatMap((sentence) => [sentence, ...sentence.words]))
        expect(text.slice(span.start, span.end)).toBe(span.text);
    }
  });

  test("--format sentences writes one a line", () => {
    const { stdout } = workspace().fstRun(
      ["es", "--normalize", "--format", "sentences", "--no-stress"],
      "Son\n2. Sí (no)\n\nfin\n",
    );
    expect(stdout).toBe("son dos.\nsi, no\nfin\n");
  });

  test("--voice --wrapped still writes a line for each line", () => {
    const voice = voiceFor("xx", [..."ab ."]);
    const { fstRun } = workspace({ "v.json": JSON.stringify(voice), "own.g2p": "a -> a\nb -> b\n" });
    const { stdout } = fstRun(["own.g2p", "--voice", "v.json", "--wrapped"], "aba. a\nb\n\nb\n");
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([["aba."], [], ["a b"], ["b"]].map((line) => line.map((signs) => idsFor(voice, signs))));
  });
});

test("a voice may name its type as Python's constant", () => {
  const voice = { ...voiceFor("en-us"), phoneme_type: "PhonemeType.ESPEAK" };
  expect(en.with({ voice }).sentences("Hi")[0].ids.length).toBeGreaterThan(5);
});

test("a voice that was trained on espeak-ng's British notation gets that", () => {
  const british = en.with({ voice: voiceFor("en") });
  const phonesOf = (speaker) => speaker.sentences("hot water")[0].phones;
  expect(phonesOf(british)).toBe("hˈɒt wˈɔːtə");
  expect(phonesOf(british.with({ voice: voiceFor("en-us") }))).toBe("hˈɑːt wˈɔːɾɚ");
  expect(phonesOf(british.with({ symbols: "ipa" }))).toBe("hˈɑt wˈɔtɚ");
  const { stdout } = workspace({ "v.json": JSON.stringify(voiceFor("en")) }).fstRun(
    ["en", "--voice", "v.json"],
    "hot water\n",
  );
  expect(JSON.parse(stdout)).toEqual([british.sentences("hot water")[0].ids]);
});
