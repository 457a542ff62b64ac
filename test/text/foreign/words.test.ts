import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { foreignNames, readForeign, readNormalizer } from "../../../scripts/shipped.js";
import { configure, createAnalyzer, load } from "../../../src/runtime/index.js";
import { createSpeaker } from "../../../src/speech/speaker.js";
import { SHIPPED_LANGUAGES } from "../../../src/support/shipped.js";
import { readForeignData } from "../../../src/text/foreign/data.js";
import { createForeign } from "../../../src/text/foreign/foreign.js";
import { lettersOfPhones } from "../../../src/text/foreign/letters.js";
import { misfit } from "../../../src/text/foreign/tables.js";
import { normalizerOf } from "../../../src/text/normalize/normalizer.js";
import { inRepository } from "../../support/commands.js";

const table = (name) => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const english = table("english");

function open(tag, loadEnglish = () => english) {
  const [model, files] = [table(SHIPPED_LANGUAGES[tag].name), readForeign(tag)];
  const foreign = createForeign({ model, files, english: loadEnglish, accent: () => table(`foreign/${tag}`) });
  const normalizer = normalizerOf(readNormalizer(tag));
  const say = (text, options = {}) => configure(model, { normalize: foreign(normalizer), ...options }).transcribe(text);
  return { model, files, foreign, normalizer, say, plain: configure(model, { normalize: normalizer }).transcribe };
}

const languages = Object.fromEntries(foreignNames().map((tag) => [tag, open(tag)]));
const { el, es, fr } = languages;

test.each([
  ["el", "any Latin word", "το laptop, το cloud", "to lˈaptop, to klˈaud"],
  ["el", "a stop without a nasal before it", "Google", "ɡˈuɡl"],
  ["el", "a piece of a Greek word", "Zoom-κλήση", "zˈum-klˈisi"],
  ["el", "an apostrophe", "McDonald's", "makdˈonalds"],
  ["es", "weak vowels by their letters", "Amazon, Boeing, Clinton", "ˈamason, bˈoi̯n, klˈinton"],
  ["es", "an e before s and a stop", "Skype", "eskˈai̯p"],
  ["es", "a spelling that Spanish lacks", "weekly", "wˈikli"],
  ["es", "the parts of a name", "OneDrive, iPod", "wˈandɾai̯β, ˈai̯poð"],
  ["es", "a word beside an English one", "Amazon Prime", "ˈamason pɾˈai̯m"],
  ["es", "the language's own phones", "el wifi", "el wˈifi"],
  ["es", "softening across words", "mi blogger", "mi βlˈoɣeɾ"],
  ["fr", "hyphens", "une start-up", "yn staʁtœp"],
  ["fr", "liaison, elision and a silent plural", "les iPhones, l'iPad", "lez ajfon, lajpad"],
  ["fr", "no liaison before h or w", "les hotspots, un Windows", "le ɔtspɔt, œ̃ windoz"],
  ["pt", "the stress at the end of a compound", "iPad, Bluetooth", "ajpˈɛd, blutˈut"],
  ["pt", "a nasal vowel", "Windows", "wˈĩdowʃ"],
])("%s: %s", (tag, _, text, phones) => expect(languages[tag].say(text)).toBe(phones));

test("Swedish words take endings, and start compounds", () => {
  const say = (text) => languages.sv.say(text, { stress: false });
  expect(say("Skypes")).toBe("skajps");
  expect(say("Spotifykontot")).toMatch(/^spɔtɪfaj-k/);
});

test.each([
  ["el", "Το άρθρο iii, 5 kWh και το ΝΑΤΟ"],
  ["es", "Que sean dos kilos de kiwis, y deseen hackear al poseedor de LaLiga"],
  ["fr", "Les gentilshommes vont explorer le zoo, dit-il, et shooter au football"],
  ["pt", "O clube tem de cooperar e compreender a home"],
  ["sv", "Staten driver stora system på Island"],
])("%s keeps its own words", (tag, text) => expect(languages[tag].say(text)).toBe(languages[tag].plain(text)));

describe.each(Object.entries(languages))("%s", (_, { model, files, foreign, normalizer, say, plain }) => {
  test("the shipped table fits the data", () => expect(misfit(model, readForeignData(files))).toBeUndefined());

  test.each(["steve.jobs@apple.com", "https://windows.com/download", "www.netflix.com", "BBC", "20 kWh, 5 km"])(
    "%s stays with the normalizer",
    (text) => {
      expect(say(text)).toBe(plain(text));
      expect(foreign()(text)).toEqual([]);
    },
  );

  test("each listed word has phones, and at most one main stress", () => {
    const analyze = createAnalyzer(configure(model, { normalize: foreign(), unknown: "refuse" }));
    const words = [...readForeignData(files).english.keys()].filter((word) => foreign()(word).length > 0);
    expect(words.length).toBeGreaterThan(250);
    const stresses = (word) => analyze(word).map(({ phones }) => phones.filter((phone) => phone[0] === "ˈ").length);
    expect(words.filter((word) => stresses(word).length === 0 || Math.max(...stresses(word)) > 1)).toEqual([]);
  });

  test("edits are in order, and do not overlap", () => {
    const pieces = "Windows iPhone e mail GPT New York Times 's ’ - _ . @ 5 € km of é λ \u0301 \u00ad".split(" ");
    const rewrite = foreign(normalizer);
    let changed = 0;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces, " ", " ", " ")), (items) => {
        const line = items.join("");
        const edits = rewrite(line);
        const places = [0, ...edits.flatMap(({ start, end }) => [start, end]), line.length];
        expect(places).toEqual(places.toSorted((a, b) => a - b));
        changed += Number(JSON.stringify(edits) !== JSON.stringify(normalizer(line)));
      }),
      { numRuns: 1000 },
    );
    expect(changed).toBeGreaterThan(50);
  });
});

test("options see a word like any other, and its span is that of the original", () => {
  expect(es.say("Google", { syllables: true })).toBe("ˈɡu.ɣel");
  expect(es.say("iPhone", { symbols: table("notations/es-espeak") })).toBe("ˈaɪfon");
  const words = createAnalyzer(configure(el.model, { normalize: el.foreign(el.normalizer) }))("2 iPhone της Apple");
  expect(words.map(({ text, start }) => `${start} ${text}`)).toEqual(["0 2", "2 iPhone", "9 της", "13 Apple"]);
});

test("a name that the table knows is not left to a normalizer that cuts it", () => {
  const normalize = fr.foreign(() => [{ start: 0, end: 7, text: "You Tube" }]);
  expect(configure(fr.model, { normalize }).transcribe("YouTube")).toBe("jutyb");
});

test("a user's lexicon wins, with or without a normalizer", () => {
  const lexicon = { Google: ["x", "ˈo"] };
  expect(es.say("Google", { lexicon })).toBe("xˈo");
  expect(es.say("Google", { lexicon, normalize: es.foreign() })).toBe("xˈo");
});

test("the rewriter has the normalizer's properties", () =>
  expect(fr.foreign(fr.normalizer).files).toBe(fr.normalizer.files));

test("a speaker takes the option, and hands it on", () => {
  const speaker = createSpeaker(es.model, { normalize: es.normalizer, foreign: es.foreign }).with({ maxSigns: 99 });
  expect(speaker.sentences("Skype")[0].words).toEqual([{ text: "Skype", start: 0, end: 5, phones: "eskˈai̯p" }]);
  expect(speaker.with({ foreign: undefined }).sentences("Skype")[0].phones).toBe("eskˈipe");
});

test("English is loaded at the first English word, and once", () => {
  let loads = 0;
  const { say } = open("es", () => {
    loads++;
    return english;
  });
  say("Son las 3 en la casa.");
  expect(loads).toBe(0);
  say("Google y Apple");
  expect(loads).toBe(1);
});

test.each([
  ["nation", "n ˈeɪ ʃ ə n", "n a t io n"],
  ["apple", "ˈæ p ə l", "a pp  le"],
  ["cute", "k j ˈu t", "c  u te"],
  ["knight", "n ˈaɪ t", "n igh t"],
])("each phone of %s gets its letters", (word, phones, letters) =>
  expect(lettersOfPhones(word, phones.split(" ")).join(" ")).toBe(letters),
);

test("a mistake in the data names its line", () => {
  const read = (text) => () => readForeignData([{ name: "xx", text }]);
  expect(read("cues\n  w\nnativ")).toThrow(/^xx:3: "nativ" is no heading/);
  expect(read("spellings\n  k k")).toThrow(/^xx:2: "k k" is no row/);
});
