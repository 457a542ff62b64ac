import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, induce, load, loadModel, ModelError, train } from "../../../src/index.js";
import { readModelData } from "../../../src/learn/models/data.js";
import { readModelFile } from "../../../src/learn/models/file.js";
import { estimateNgrams, joinSequences, NgramScorer } from "../../../src/learn/models/ngram.js";
import { workspace } from "../../support/commands.js";
import { reseal } from "../../support/sealed.js";
import { asTsv, entriesOf, toyLexicon, toyPhones, toyWords } from "../../support/toy-language.js";

const lexicon = toyLexicon(900, 1);
const { bytes } = train(lexicon, { method: "joint" });
const model = loadModel(bytes);

test("in every context, the probabilities of all symbols sum to 1", () => {
  const sequences = fc.array(fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 8 }), {
    minLength: 1,
    maxLength: 60,
    size: "max",
  });
  let contexts = 0;
  fc.assert(
    fc.property(sequences, fc.integer({ min: 1, max: 6 }), (all, order) => {
      const ngrams = estimateNgrams(joinSequences(all), 6, order);
      const scorer = new NgramScorer(ngrams);
      let worst = 0;
      for (let context = 0; context < ngrams.logBackoff.length; context++, contexts++) {
        const sum = [0, 1, 2, 3, 4, 5].reduce((total, symbol) => total + Math.exp(scorer.score(context, symbol)), 0);
        worst = Math.max(worst, Math.abs(sum - 1));
      }
      expect(worst).toBeCloseTo(0, 5);
    }),
    { seed: 6, numRuns: 100 },
  );
  expect(contexts).toBeGreaterThan(5000);
});

test.each(["1-01", "many"])("with %s alignment, the search finds what summing over every path finds", (alignment) => {
  const noisy = toyLexicon(120, 3).map((entry, index) =>
    index % 4 ? entry : { ...entry, phones: entry.phones.slice(1) },
  );
  const small = train(noisy, { method: "joint", alignment, order: 3, evidence: ["backward"] }).bytes;
  const { description, arrays } = readModelFile(small);
  const { graphones, letters, text, weights } = readModelData(description, arrays, 4);
  const [forward, backward] = [text, text.toReversed()].map(
    (own) => new NgramScorer(estimateNgrams(own, graphones.length, 3)),
  );
  const paths = (rest) =>
    rest === ""
      ? [[]]
      : graphones.flatMap((graphone, id) => {
          const spelled = graphone.letters.map((letter) => letters[letter]).join("");
          return rest.startsWith(spelled) ? paths(rest.slice(spelled.length)).map((path) => [id, ...path]) : [];
        });
  for (const word of ["cesa", "sace", "xes", "soce", "ecc"]) {
    const masses = new Map();
    for (const path of paths(word)) {
      const phones = path.flatMap((id) => graphones[id].phones).join(" ");
      const mass = Math.exp(weights[0] * forward.scoreAll(path) + weights[1] * backward.scoreAll(path, true));
      masses.set(phones, (masses.get(phones) ?? 0) + mass);
    }
    const total = [...masses.values()].reduce((sum, mass) => sum + mass);
    const found = loadModel(small).predict(word, { nbest: 1000 }).pronunciations;
    expect(found).toHaveLength(masses.size);
    for (const { phones, probability } of found)
      expect(probability).toBeCloseTo(masses.get(phones.join(" ")) / total, 6);
  }
});

test("unseen words are pronounced, and training twice gives the same bytes", () => {
  expect(toyWords(300, 2).filter((word) => model.pronounce(word).join("") !== toyPhones(word).join(""))).toEqual([]);
  expect(Buffer.compare(train(lexicon, { method: "joint" }).bytes, bytes)).toBe(0);
});

test("variants come out ranked, and a mass takes no more than it needs", () => {
  const varied = lexicon.flatMap((entry, index) =>
    index % 3 ? entry : [entry, { ...entry, phones: entry.phones.map((phone) => (phone === "r" ? "ʁ" : phone)) }],
  );
  const { predict } = loadModel(train(varied, { method: "joint", evidence: ["backward", "letters", "rules"] }).bytes);
  const spelled = (options) => predict("tiromi", options).pronunciations.map(({ phones }) => phones.join(""));
  expect(spelled({ nbest: 2 })).toEqual(["tiromi", "tiʁomi"]);
  expect(spelled({ mass: 0.5 })).toEqual(["tiromi"]);
});

const STRESS =
  "allow copies\nclass C = c s t r m n x l p\nstage stress reversed\na -> ˈa / _ [^aeio]* [aeio] #\ntest casa = c ˈa s a";

test("pre-processing is kept inside a model, and inside induced rules, where its stress reaches the output", () => {
  const reduced = entriesOf(lexicon.map(({ word }) => [word, toyPhones(word.replace(/a(?![^aeio]*[aeio]$)/g, "ɐ"))]));
  const trained = loadModel(train(reduced, { method: "joint", order: 2, preprocess: compile(STRESS).bytes }).bytes);
  expect(trained.pronounce("Tarataxa").join("")).toBe("tɐrɐtaksɐ");
  const { source } = induce(reduced, { preprocess: { source: STRESS }, invent: 900 });
  expect(load(compile(source).bytes).transcribe("Tarataxa")).toBe("tɐrɐtˈaksɐ");
});

test("a stored model of format 1 opens", () => {
  const stored = loadModel(readFileSync(new URL("../../fixtures/joint-1.model", import.meta.url)));
  expect(stored.predict("cisaxe", { nbest: 1 }).pronunciations[0].phones.join("")).toBe("θizaks");
});

test("a cut or altered model is refused with a typed error, or gives a result", () => {
  const small = train(toyLexicon(12, 1), { method: "joint", evidence: ["backward"] }).bytes;
  expect(() => loadModel(small.slice(0, -4))).toThrow(ModelError);
  expect(() => loadModel(small.with(4, 9))).toThrow(/format 9/);
  let ran = 0;
  fc.assert(
    fc.property(
      fc.integer({ min: 16, max: small.length - 1 }),
      fc.oneof(fc.nat(57), fc.integer({ min: 48, max: 57 })),
      (at, value) => {
        try {
          expect(loadModel(reseal(small.with(at, value))).predict("casa e").pronunciations).toHaveLength(1);
          ran++;
        } catch (error) {
          expect(error).toBeInstanceOf(ModelError);
        }
      },
    ),
    { seed: 7, numRuns: 1500 },
  );
  expect(ran).toBeGreaterThan(30);
});

test("the commands train, export ARPA, predict every line and report unseen letters", () => {
  const { rulec, path } = workspace({ "l.tsv": asTsv(lexicon) });
  expect(rulec(["train", "l.tsv", "--method", "joint", "--order", "3", "-o", "m", "--arpa", "m.arpa"]).status).toBe(0);
  const { stdout, stderr } = rulec(["predict", "m"], "Cisa\r\n\nçжa\nca sace");
  expect(stdout).toBe("Cisa\tθ i z a\n\t\nçжa\tk a\nca sace\tk a  s a θ\n");
  expect(stderr).toContain('standard input:3: warning: the model does not know "ж" (U+0436)');
  expect(rulec(["predict", "m", "--nbest", "2"], "ci").stdout).toMatch(/^ci\t0\.9\d+\tθ i\nci\t[\d.e-]+\tk i\n$/);
  expect(rulec(["info", "m"]).stdout).toMatch(/order +3/);
  expect(rulec(["eval", "m", "l.tsv"]).stdout).toMatch(/^WER +0\.00/);

  const arpa = readFileSync(path("m.arpa"), "utf8");
  const sections = arpa
    .split(/\n\n\\\d-grams:\n/)
    .slice(1)
    .map((text) => text.split("\n\n")[0].split("\n"));
  expect(arpa.match(/(?<=^ngram \d=)\d+/gm).map(Number)).toEqual(sections.map(({ length }) => length));
  expect(sections[0].reduce((sum, line) => sum + 10 ** Number(line.split("\t")[0]), 0)).toBeCloseTo(1, 4);
  expect(sections[2].join("\n")).toMatch(/\t<s> x}k\|s a}a$/m);
});
