import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { configure, createAnalyzer, load } from "../../src/runtime/index.js";
import { SHIPPED_LANGUAGES } from "../../src/support/shipped.js";
import { inRepository, workspace } from "../support/commands.js";

const table = (name) => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const LANGUAGES = Object.fromEntries(Object.entries(SHIPPED_LANGUAGES).map(([code, { name }]) => [code, table(name)]));
const inNotation = (name, options) =>
  configure(LANGUAGES[/^[a-z]+(-[A-Z]+)?/.exec(name)[0]], { symbols: table(`notations/${name}`), ...options });

// The expected values are model-labelled.
const CASES = {
  "el-espeak": [
    ["signs", "ρύζι, γέρος, αμφί", "rˈizi, jˈeros, amfˈi"],
    ["stress on content words of one syllable", "το φως και η γη", "to fˈos ke i jˈi"],
    ["alternating stress", "παρακολουθώ, άνθρωπος", "pˌarakˌoluθˈo, ˈanθropˌos"],
  ],
  "en-espeak": [
    ["affricates without a tie", "the church judge", "ðə tʃˈɜːtʃ dʒˈʌdʒ"],
    ["length", "see the happy bird", "sˈiː ðə hˈæpi bˈɜːd"],
    ["the vowel of more", "more stories", "mˈoːɹ stˈoːɹiz"],
    ["the flap", "water, party, button, attack", "wˈɔːɾɚ, pˈɑːɹɾi, bˈʌtən, ɐtˈæk"],
    ["weak vowels", "about a needed quality", "ɐbˌaʊt ɐ nˈiːdᵻd kwˈɑːlᵻɾi"],
    ["function words", "the end of it was for them", "ðɪ ˈɛnd ʌv ɪt wʌz fɔːɹ ðˌɛm"],
    ["stressed words that sound like them", "two hymns, me", "tˈuː hˈɪmz, mˌiː"],
    ["a noun that sounds like a function word", "I see the eye.", "aɪ sˈiː ðɪ ˈaɪ."],
    ["a compound as one word", "well-known", "wˈɛlnˈoʊn"],
    ["a spelled I", "the f b i man", "ðɪ ˌɛf bˌiː ˈaɪ mˈæn"],
  ],
  "es-espeak": [
    ["affricates and diphthongs", "mucho aire, causa, muy", "mˈutʃo ˈaɪɾe, kˈaʊsa, mˈuj"],
    ["alternating stress", "departamento para él", "dˌepaɾtamˈɛnto pˌaɾa ˈel"],
  ],
  "fr-espeak": [
    ["clitics, with liaison", "les amis de la nuit", "le-z amˈi də- la- nyˈi"],
    ["other function words", "il est dans une maison", "il ɛ dɑ̃z yn mɛzˈɔ̃"],
    ["o in an open syllable", "la police", "la- polˈis"],
    ["stress at the end of a phrase", "en vingt ans. Il est là !", "ɑ̃ vˈɛ̃t ˈɑ̃. il ɛ lˈa !"],
  ],
  "pt-espeak": [
    ["nasal vowels", "campo, cinco, onda", "kˈɐ̃mpʊ, sˈiŋkʊ, ˈoŋdɐ"],
    ["diphthongs", "pai, mau, não, bem", "pˈaɪ, mˈaʊ, nˈɐ̃ʊ̃, bˈeɪŋ"],
    ["the tap", "primo, porta, mar", "pɹˈimʊ, pˈɔɾətɐ, mˈaɹ"],
    ["alternating stress", "computador", "kˌomputɐdˈoɹ"],
    ["function words", "o primeiro não é com uma escola", "ʊ pɹˌimˈeɪɾʊ nˌɐ̃ʊ̃ ɛ kˈom ˌumɐ ʃkˈɔlɐ"],
  ],
  "sv-espeak": [
    ["the sound of sj", "sju sjuka", "sxˈʉ sxˈʉka"],
    ["retroflexes", "barn, bord, först", "bˈɑːrn, bˈuːrd, fˈœʂt"],
    ["short vowels", "pojken, syster", "pˈɔjkən, sˈystər"],
    ["alternating stress", "arbetarna", "ˈarbeːtˌarna"],
    ["function words", "men ett eller inte", "mˈɛn ˈɛt ˌɛlər ˈɪntɛ"],
  ],
  "de-espeak": [["r, vowels and affricates", "Freund, der Pfeffer, Abend", "fɾˈɔønt, dɛɾ pfˈɛfɜ, ˈɑːbənt"]],
  "en-kokoro": [
    ["diphthongs", "my boy found a home today", "mI bˈY fˈWnd ɐ hˈOm tədˈA"],
    ["affricates", "the church judge", "ðə ʧˈɜɹʧ ʤˈʌʤ"],
    ["one ɹ after an r-coloured vowel", "her answer is stirring", "hɜɹ ˈænsəɹ ɪz stˈɜɹɪŋ"],
    ["flaps and syllabic consonants", "water button little ladder", "wˈɔTəɹ bˈʌtn lˈɪTᵊl lˈædəɹ"],
    ["a light stress on I", "I know I'm late", "ˌI nˈO ˌIm lˈAt"],
  ],
  "en-espeak-gb": [
    ["British vowels and no flap", "hot water, black boat", "hˈɒt wˈɔːtə, blˈak bˈəʊt"],
    ["ɹ only before a vowel", "far, far away here", "fˈɑː, fˈɑːɹ ɐwˈeɪ hˈiə"],
  ],
  "en-GB-espeak": [
    ["its signs", "black chairs near water", "blˈak tʃˈeəz nˈiə wˈɔːtə"],
    ["function words", "the end of it was for an hour", "ðɪ ˈɛnd ɒv ɪt wɒz fɔːɹ ɐn ˈaʊə"],
  ],
  "en-GB-kokoro": [["its signs", "no hair, little boy", "nˈQ hˈɛː, lˈɪtᵊl bˈY"]],
  "en-GB-arpabet": [["the nearest phones", "hot beer", "HHAA1T BIH1AH0"]],
  "es-kokoro": [
    ["affricates and punctuation", "«¿Mucho?» – tsunami", "“mˈuʧo?” — ʦunˈami"],
    ["diphthongs", "aire causa reina hoy", "ˈIɾe kˈWsa rˈAna ˈoɪ"],
  ],
  "fr-kokoro": [["no hyphen, and no affricate", "le match de Djibouti", "lə mˈatʃ də dʒibutˈi"]],
};

it.each(Object.entries(CASES).flatMap(([name, cases]) => cases.map((one) => [name, ...one])))(
  "%s writes %s",
  (name, _, text, phones) => expect(inNotation(name).transcribe(text)).toBe(phones),
);

it.each([
  ["en-espeak", "That's it. I saw it. It's me", "ðæts ˈɪt. aɪ sˈɔː ɪt. ɪts mˈiː"],
  ["en-espeak", "a-p i key", "ˌeɪpi ˈaɪ kˈiː"],
  ["en-kokoro", "That's it!", "ðæts ˈɪt!"],
  ["es-espeak", "Pero... la u-e", "pˈeɾo... la uˈe"],
  ["es-kokoro", "Y tu", "i tˈu"],
  ["fr-espeak", "Il y est", "il i ˈɛ"],
  ["fr-kokoro", "C'est ça.", "sɛ sˈa."],
  ["pt-espeak", "Para que?", "pˌɐɾɐ kˈɨ?"],
  ["sv-espeak", "Det är det.", "deːt ɛːr dˈeːt."],
  ["el-espeak", "Τι; Για σας.", "tˈi; ja sˈas."],
])("%s gives each sentence of %j a stress", (name, text, phones) => {
  expect(inNotation(name).transcribe(text)).toBe(phones);
});

/** The signs of Kokoro's vocabulary that its English, Spanish and French can need. */
const KOKORO = ';:,.!?—…"()“” \u0303ʦʧʤAIOTWYᵊabdefhijklmnoprstuvwxyzɑɐæβɔðəɛɜɡɪʝŋɲøθœɹɾʁʃʊʌɣʒˈˌᵻ';

it.each(["en", "es", "fr"])("%s-kokoro writes any letters and punctuation in Kokoro's signs", (code) => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzéñ"];
  const words = letters.flatMap((first) => letters.map((second) => `${first}${second}a o${first}${second}`));
  const phones = inNotation(`${code}-kokoro`).transcribe(`${words.join(" ")} «a» [b] 'c' d-e – f/g *h* ¡i! & $`);
  expect([...new Set(phones)].filter((sign) => !KOKORO.includes(sign))).toEqual([]);
});

it("drops the stress that a notation has added, too", () => {
  expect(inNotation("es-espeak", { stress: false }).transcribe("departamento")).toBe("depaɾtamɛnto");
});

it("keeps the hyphen of a French clitic in its word", () => {
  const words = createAnalyzer(inNotation("fr-espeak"))("le chat");
  expect(words.map(({ phones }) => phones.join(""))).toEqual(["lə-", "ʃˈa"]);
});

it("fst-run finds a notation by the language of the table", () => {
  const { fstRun } = workspace();
  expect(fstRun(["es", "--symbols", "kokoro"], "mucho\n").stdout).toBe("mˈuʧo\n");
  expect(fstRun(["el", "--symbols", "kokoro"], "ναι\n").stderr).toMatch(/for tables of en.*, es, fr/);
});
