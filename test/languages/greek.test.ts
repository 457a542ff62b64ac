import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { configure, createByteStream, load, tableInfo } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";
import { throughStream } from "../support/engines.js";

const model = load(readFileSync(inRepository("compiled/greek.fst")));
const stream = createByteStream(model);

function check(text: string, expected: string): void {
  expect(model.transcribe(text)).toBe(expected);
  expect(throughStream(stream, text)).toBe(expected);
  expect(throughStream(stream, text, [1])).toBe(expected);
}

/** The expected values are model-labelled. */
const KINDS: Record<string, [text: string, expected: string][]> = {
  "polytonic spelling": [
    ["Ἡ ᾠδὴ τοῦ ῥήτορος", "i oðˈi tu ɾˈitoɾos"],
    ["εἶναι αὐτὸς ὁ βασιλεὺς", "ˈine aftˈos o vasilˈefs"],
    ["ἐγὼ πολὺ αὐτοὺς", "eɣˈo polˈi aftˈus"],
    ["πρωῒ", "pɾoˈi"],
    ["ᾱ̓γᾰπῶ", "aɣapˈo"],
    ["΄Ολα ´Ενα ῎Ανθρωπος ῞Ηλιος", "ˈola ˈena ˈanθɾopos ˈiʎos"],
    ["᾿Αθήνα τῆς ῾Ρώμης", "aθˈina tiz ɾˈomis"],
  ],
  monosyllables: [
    ["τῆς, τὸν, καὶ, τοῦ, φῶς, τοὺς, τρεῖς, πῦρ, ἂν, ῍Αν", "tis, ton, ce, tu, fos, tus, tɾis, piɾ, an, an"],
    ["γιὰ μιὰ πιὸ δυὸ γειὰ ποιὸς ποιοὶ ποιοὺς πιὲς", "ʝa mɲa pço ðʝo ʝa pços pçi pçus pçes"],
    ["ή πού πώς ἢ ποῦ πῶς", "ˈi pˈu pˈos ˈi pˈu pˈos"],
    ["ποὺ πὼς", "pu pos"],
    ["δύο μία ποιώ τσάι ζωή", "ðˈio mˈia piˈo tsˈai zoˈi"],
  ],
  "letter forms": [
    ["κόςμοσ ϲοφόϲ ϹΟΦΌϹ", "kˈozmos sofˈos sofˈos"],
    ["ϐιϐλίο ϑέμα ϕίλε ϰαιϱό ϖϵδίο ϓλη", "vivlˈio θˈema fˈile ceɾˈo peðˈio ˈili"],
  ],
  "ligatures, styled letters and hyphens": [
    ["ϗ ϛάση τȣ", "ce stˈasi tu"],
    ["𝛎𝛆𝛒𝛐\u0301 𝚽𝛀𝚺", "neɾˈo fos"],
    ["ένα‑δύο ένα‐δύο", "ˈena-ðˈio ˈena-ðˈio"],
    ["ﬁne 𝐎𝐊 Straße", "ﬁne 𝐎𝐊 Straße"],
  ],
  "glides by the paradigm": [
    ["μάτια, ματιών, δωμάτια, εστιατόρια", "mˈatça, matçˈon, ðomˈatia, estiatˈoɾia"],
    ["ρολόγια, ημερολόγια, παιχνίδια, μερίδια", "ɾolˈoʝa, imeɾolˈoʝia, pexnˈiðʝa, meɾˈiðia"],
    ["χεριών, ταινιών, επαρχιών", "çeɾʝˈon, teniˈon, epaɾçiˈon"],
  ],
  numerals: [
    ["εννιά, διακόσιες, εννιακόσιοι, χίλιες", "eɲˈa, ðʝakˈosçes, eɲakˈosçi, çˈiʎes"],
    ["χιλιάδες, εκατομμύρια, δολάρια, γραμμάρια", "çiʎˈaðes, ekatomˈiɾia, ðolˈaɾia, ɣɾamˈaɾia"],
  ],
  "look-alikes": [
    ["Aθήνα τo vερό καλó", "aθˈina to neɾˈo kalˈo"],
    ["ΘAΛAΣΣA OYPANOΣ", "θalasa uɾanos"],
    ["µέρα ∆ίας, ∑οφία ∏έτρος", "mˈeɾa ðˈias, sofˈia pˈetɾos"],
    ["\u041aαλ\u0430", "kala"],
  ],
  "copied text": [
    ["το TAXI και το café à São", "to TAXI ce to café à São"],
    ["5 µm ∑ 10ο 👩‍👩‍👧 don't", "5 µm ∑ 10o 👩‍👩‍👧 don't"],
    ["το 'καλό' παιδί", "to 'kalˈo' peðˈi"],
    ["ο ‘φίλος’ μου, “ναι”, `όχι´", "o ‘fˈilos’ mu, “ne”, `ˈoçi´"],
    ["είπε 'γκολ'.", "ˈipe 'ɡol'."],
  ],
  "σ across words": [
    ["τους δρόμους μας", "tuz ðɾˈomuz mas"],
    ["ένας γέρος λέει", "ˈenaz ʝˈeɾoz lˈei"],
    ["της ντροπής, της τζαμαρίας", "tiz dɾopˈis, tiz dzamaɾˈias"],
    ["της\u00a0 βάρκας τους αυτός", "tiz vˈaɾkas tus aftˈos"],
    ["πες. Μετά\nπες\nμου", "pes. metˈa\npes\nmu"],
  ],
  "ν across words": [
    ["στην πόλη, τον τόπο, τον καφέ", "stim bˈoli, ton dˈopo, toŋ ɡafˈe"],
    ["δεν ξέρω, μην ψάχνεις, την τσάντα", "ðeŋ ɡzˈeɾo, mim bzˈaxnis, tin dzˈanda"],
    ["έναν κύριο, των καιρών, στον κιόνα", "ˈenaŋ ɟˈiɾio, toŋ ɟeɾˈon, stoŋ ɟˈona"],
    ["αν πιάσω, σαν ποιον, την τιάρα", "am bʝˈaso, sam bʝon, tin dʝˈaɾa"],
    ["δεν πιέζω, την ποιότητα", "ðem biˈezo, tim biˈotita"],
    ["την πτώση, τον μπαμπά", "tim ptˈosi, tom bambˈa"],
    ["τὸν πατέρα, ΣΤΗΝ ΠΟΛΗ", "tom batˈeɾa, stim boli"],
    ["λοιπόν πάμε, τον, πατέρα, τον φίλο", "lipˈon pˈame, ton, patˈeɾa, ton fˈilo"],
  ],
  elision: [
    ["απ' το, απ'το, μ' αρέσει, σ 'αγαπώ", "ap to, apto, m aɾˈesi, s aɣapˈo"],
    ["γι' αυτό, γι'αυτό, κι εγώ, κ' οι, κι", "ʝ aftˈo, ʝaftˈo, c eɣˈo, c i, ci"],
    ["θα 'ρθω, θα'ρθω, θα ‘ρθω, μου ’πε, το 'χει", "θa ɾθo, θaɾθo, θa ɾθo, mu pe, to çi"],
    ["πάρ' το, άσ' με, όλ' αυτά, βρήκ' ένα", "pˈaɾ to, ˈaz me, ˈol aftˈa, vɾˈic ˈena"],
    ["θά 'ρθω, να 'ρθεί, από 'δώ", "θˈa ɾθo, na ɾθˈi, apˈo ðˈo"],
    ["ἀπ᾿ τὸν κῆπο, δεν τ' ακούω", "ap toŋ ɟˈipo, ðen d akˈuo"],
  ],
};

describe.each(Object.entries(KINDS))("%s", (_, examples) => {
  it.each(examples)("%j is %j", check);
});

it.each([..."'’‘ʼ`´΄′ʹ᾿᾽"])("%s is an apostrophe", (sign) => {
  check(`σ${sign} αγαπώ, γι${sign}αυτό, θα ${sign}ρθω`, "s aɣapˈo, ʝaftˈo, θa ɾθo");
});

it("reads composed, decomposed and upper-case spellings alike", () => {
  // No iota subscript: upper case turns it into a letter.
  const letters = [..."αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰἀἁἄὰᾶἐὲἡῆἶῒὁὸὐὺῦὼῶῥ"];
  const piece = fc.constantFrom(...letters, " ", " ", ", ", "' ", " τὸν ", " της ", "ου", "ια");
  const text = fc.array(piece, { maxLength: 24, size: "max" }).map((pieces) => pieces.join(""));
  const property = fc.property(text, (composed) => {
    const expected = model.transcribe(composed);
    expect(expected).not.toMatch(/\p{M}|(?!θ)\p{Script=Greek}/u);
    for (const cased of [composed, composed.toUpperCase()]) {
      for (const form of ["NFC", "NFD"]) check(cased.normalize(form), expected);
    }
  });
  fc.assert(property, { seed: 1982, numRuns: 500 });
});

it("starts a syllable with a cluster only if a word can start with it", () => {
  expect(configure(model, { syllables: true }).transcribe("άνθρωπος, εχθρός, κόσμος, πέντε, παιδιά")).toBe(
    "ˈan.θɾo.pos, eˈxθɾos, ˈko.zmos, ˈpen.de, peˈðʝa",
  );
});

it("is one machine, walked in one pass", () => {
  expect(tableInfo(model)).toMatchObject({ machines: 1, passes: 1 });
});

it("reads a look-alike after a lone mark the same in every format", () => {
  const text = " \u0308Oα\n";
  check(text, " \u0308oa\n");
  expect(configure(model, { format: "lexicon" }).transcribe(text)).toBe("Oα\to a\n");
});
