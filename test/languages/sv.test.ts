import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { markRoots, splitRetroflexes } from "../../scripts/recipes/swedish-roots.js";
import { lacksConsonant } from "../../scripts/recipes/swedish-slips.js";
import { configure, load } from "../../src/runtime/index.js";
import { inRepository, workspace } from "../support/commands.js";

// The expected values are model-labelled.
const model = load(readFileSync(inRepository("compiled/sv.fst")));

it.each([
  ["inflected forms", "året, jobbet, Sverige, station", "ˈoːrɛt, jˈɔbɛt, svˈɛrjɛ, staɧˈuːn"],
  ["function words without stress", "Hon och jag kan läsa det.", "hʊn ɔ jɑːɡ kan lˈɛːsa deː."],
  ["unstressed prefixes", "betala förklara", "bɛtˈɑːla fœrklˈɑːra"],
  ["the first and last roots of a compound", "järnväg järnvägsstation", "jˈɛːɳvˌɛːɡ jˈɛːɳvɛːɡstaɧˌuːn"],
  ["retroflexes that spread", "först barnsko", "fˈœʂʈ bˈɑːɳʂkˌuː"],
  [
    "cardinals",
    "sjuhundratrettionio ettusen nittonhundraåttiofyra",
    "ɧʉːhɵndratrɛtɪʊnˈiːʊ ɛtˈʉːsɛn nɪtɔnhɵndraɔtɪʊfˈyːra",
  ],
  ["ordinals", "nionde tjugonde trettionde trettioförsta", "nˈiːɔndɛ ɕˈʉːɡɔndɛ trˈɛtɪɔndɛ trɛtɪʊfˈœʂʈa"],
  ["fractions", "tiondel niondelar tusendel", "tˈiːɔndˌeːl nˈiːɔndˌeːlar tˈʉːsɛndˌeːl"],
  ["words without a vowel by their letters", "tv SJ pdf html", "tˈeːveː ˈɛsjiː pˈeːdeːɛf hˈoːteːɛmɛl"],
  ["an ending after a colon", "tv:n EU:s sms:a cd:arna", "tˈeːveːn ˈeːˌʉːs ˈɛsɛmɛsa sˈeːdeːaɳa"],
  ["a colon that no ending follows", "tv: en", "tˈeːveː: ɛn"],
  ["foreign letters", "Müller ﬁn", "mˈʏlɛr fˈiːn"],
  ["decomposed capitals", "ÅRET".normalize("NFD"), "ˈoːrɛt"],
  ["digits and typographic hyphens", "3,5 nej\u2011sidan", "3,5 nˈɛj-sˈiːdan"],
])("reads %s", (_, text, expected) => {
  expect(model.transcribe(text)).toBe(expected);
});

it("gives every string of two letters a vowel, one main stress at most, and only phones of its notation", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzåäöé"];
  const words = letters.flatMap((first) => letters.map((second) => model.transcribe(first + second)));
  expect(words.filter((word) => !/[aɑeɛiɪoɔuʊʉɵyʏøœ]/.test(word) || /ˈ.*ˈ|[A-Zɾ]/.test(word))).toEqual([]);
});

it("parts syllables", () => {
  expect(configure(model, { syllables: true }).transcribe("betala, station, järnväg")).toBe(
    "bɛˈtɑː.la, staˈɧuːn, ˈjɛːɳˌvɛːɡ",
  );
});

it("takes three passes, so it has no word list", () => {
  expect(workspace().rulec(["info", inRepository("compiled/sv.fst")]).stdout).toMatch(/^passes +3$/m);
});

it.each([
  ["först", "f ˈœ ʂ ʈ", "f ˈœ r s t"],
  ["dusch", "d ˈɵ ʂ", "d ˈɵ ʂ"],
  ["barrskog", "b ˈa r s k ˌuː ɡ", "b ˈa ɾ s k ˌuː ɡ"],
  ["äggula", "ˈɛ ɡ ɡ ˌʉː l a", "ˈɛ ɡ ˌʉː l a"],
])("the recipe restates %s as the base writes it", (word, listed, expected) => {
  expect(splitRetroflexes(word, listed.split(" ")).join(" ")).toBe(expected);
});

it("the recipe marks a root in the middle of a compound as other words do", () => {
  const words = ["j ˈɛː r n v ɛː ɡ s b r ˌuː", "j ˈɛː r n v ˌɛː ɡ s", "v ˈa t ɛ n b r ˌuː", "v ˈa t ɛ n"];
  const [railway, , water] = markRoots(words.map((word) => word.split(" "))).map((phones) => phones.join(""));
  expect([railway, water]).toEqual(["jˈɛːrnvˈɛːɡsbrˈuː", "vˈatɛnbrˈuː"]);
});

it.each([
  ["ockupation", "p"],
  ["bilindustri", "nd"],
  ["hemkonsulenten", "ns"],
  ["kooperation", "r"],
])("keeps the consonant of %s that NST leaves out", (word, phones) => {
  expect(model.transcribe(word)).toContain(phones);
});

it.each([
  ["ockupation", "ɔ k ʉː a ɧ ˈuː n", true],
  ["ockupation", "ɔ k ɵ p a ɧ ˈuː n", false],
  ["djup", "j ˈʉː p", false],
  ["karlar", "k ˈɑː r a r", false],
  ["konserten", "k ɔ n s ˈɛː r ɛ n", false],
  ["särskild", "s ˈɛː r s ɪ l d", false],
])("tells whether %s as %s lacks a consonant", (word, phones, expected) => {
  expect(lacksConsonant(word, phones.split(" "))).toBe(expected);
});
