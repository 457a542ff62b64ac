import { describe, expect, test } from "vitest";
import { readFrequencies } from "../../src/dictionary/word-counts.js";
import { EvaluationError } from "../../src/evaluate/errors.js";
import { evaluate, evaluateMethod } from "../../src/evaluate/evaluate.js";
import { phoneErrorRate, wordErrorRate } from "../../src/evaluate/rates.js";
import { splitEntries } from "../../src/evaluate/split.js";
import { compile, learnByMethod, load, OptionError } from "../../src/index.js";

const lexicon = (...rows) =>
  rows.map((row, index) => {
    const [word, ...phones] = row.split(" ");
    return { word, phones, file: "x", line: index + 1 };
  });
const spelling = { pronounce: (word) => [...word] };
const isRight = (output, gold, options) =>
  evaluate({ pronounce: () => output.split(" ") }, lexicon(`w ${gold}`), options).wrongWords === 0;

describe("scores", () => {
  test("a word is measured against its nearest variant", () => {
    const result = evaluate(spelling, lexicon("ab x", "ab a b", "abc x y", "abc a p c d"));
    expect(result).toMatchObject({ words: 2, wrongWords: 1, phones: 6, phoneErrors: 2 });
    expect(result.wrong).toMatchObject([{ word: "abc", line: 4, distance: 2, expected: [[..."apcd"], [..."xy"]] }]);
  });

  test("phone boundaries, tie bars, links and composition do not count", () => {
    expect(isRight("t s a z", "t͡s a z ‿")).toBe(true);
    expect(isRight("e \u0303", "\u1ebd")).toBe(true);
    expect(isRight("a", "aː")).toBe(false);
  });

  test("stress counts unless it is ignored or the lexicon has none", () => {
    expect(isRight("ˈa a", "a ˈa")).toBe(false);
    expect(isRight("ˈa a", "a ˈa", { ignoreStress: true })).toBe(true);
    expect(isRight("ˈa a", "a a")).toBe(true);
    expect(evaluate(spelling, lexicon("a a")).stress).toBe("absent");
  });

  test("classes of equal phones merge, keep stress, and never spoil a right word", () => {
    const equal = ["r ɾ", "ʁ ʀ", "ʀ ɾ", "e ɛ", "ʦ t͡s"].map((members) => members.split(" "));
    expect(isRight("r ˈɛ", "ʁ ˈe", { equal })).toBe(true);
    expect(isRight("r ɛ", "ʁ ˈe", { equal })).toBe(false);
    expect(isRight("t s", "t͡s", { equal })).toBe(true);
  });

  test("confusions come commonest first, with insertions and deletions", () => {
    expect(evaluate(spelling, lexicon("ah a", "sas z a z", "o o n")).confusions).toEqual([
      { expected: "z", actual: "s", count: 2, example: "sas" },
      { expected: "", actual: "h", count: 1, example: "ah" },
      { expected: "n", actual: "", count: 1, example: "o" },
    ]);
  });

  test("frequencies weight the words that have one", () => {
    const frequencies = readFrequencies("a 80\nA\t10\n\nc 10\nunlisted 500\n");
    const { wer, weighted, wrong } = evaluate(spelling, lexicon("a a", "b x", "c x"), { frequencies });
    expect(wer.rate).toBeCloseTo(2 / 3);
    expect(weighted).toMatchObject({ words: 2, tokens: 100, wer: { rate: 0.1 } });
    expect(wrong.map(({ word }) => word)).toEqual(["c", "b"]);
  });

  test("nothing to score is an error", () => {
    expect(() => evaluate(spelling, [])).toThrow(EvaluationError);
    expect(() => evaluate(spelling, lexicon("a a"), { frequencies: new Map() })).toThrow(EvaluationError);
  });
});

describe("intervals", () => {
  const words = (count, errors, weight = 1) => Array(count).fill({ errors, size: 5, weight });
  const width = ({ low, high }) => high - low;

  test("the word error rate has Wilson's interval", () => {
    expect(wordErrorRate([...words(10, 1), ...words(90, 0)])).toEqual({
      rate: 0.1,
      low: expect.closeTo(0.0552, 4),
      high: expect.closeTo(0.1744, 4),
    });
  });

  test("no errors still leave room for doubt", () => {
    expect(phoneErrorRate(words(100, 0))).toEqual({ rate: 0, low: 0, high: expect.closeTo(0.037, 3) });
  });

  test("clumped errors and uneven weights widen the interval", () => {
    const spread = [...words(20, 1), ...words(80, 0)];
    const clumped = [...words(4, 5), ...words(96, 0)];
    expect(width(phoneErrorRate(clumped))).toBeGreaterThan(2 * width(phoneErrorRate(spread)));
    expect(width(wordErrorRate([...spread, ...words(1, 0, 100)]))).toBeGreaterThan(2 * width(wordErrorRate(spread)));
  });

  test("insertions can take the phone error rate above one", () => {
    const { rate, low, high } = phoneErrorRate([...words(5, 6), ...words(5, 9)]);
    expect([low < rate, rate, rate < high]).toEqual([true, 1.5, true]);
  });
});

describe("splits", () => {
  const names = Array.from({ length: 30 }, (_, index) => `w${index + 1}`);
  const entries = lexicon(...names.map((name) => `${name} a`), ...names.map((name) => `${name.toUpperCase()} b`));
  const heldOut = (split) => [...splitEntries(entries, split)].map((fold) => fold.test.map(({ word }) => word));

  test("the uniform split holds out every tenth word with its variants", () => {
    expect(heldOut({ kind: "uniform" })).toEqual([["w10", "w20", "w30", "W10", "W20", "W30"]]);
  });

  test("the random split holds out a tenth that depends on the seed alone", () => {
    expect(heldOut({ kind: "random", seed: 7 })[0]).toHaveLength(6);
    expect(heldOut({ kind: "random", seed: 7 })).toEqual(heldOut({ kind: "random", seed: 7 }));
    expect(heldOut({ kind: "random", seed: 7 })).not.toEqual(heldOut({ kind: "random", seed: 8 }));
  });

  test("folds score each word once, by a model that never saw it", () => {
    const sizes = [];
    const memorise = (seen) => {
      sizes.push(seen.length);
      return { pronounce: (word) => seen.find((entry) => entry.word.toLowerCase() === word)?.phones ?? [] };
    };
    const { wrong } = evaluateMethod(memorise, entries, { kind: "folds", folds: 4 });
    expect(wrong.map(({ word }) => word).sort()).toEqual(names.toSorted());
    expect(sizes).toEqual([44, 44, 46, 46]);
  });

  test("a split that leaves a side empty is refused", () => {
    expect(() => heldOut({ kind: "folds", folds: 31 })).toThrow("needs 31 words, and the lexicon has 30");
    expect(() => heldOut({ kind: "folds", folds: 1 })).toThrow(EvaluationError);
  });
});

describe("arguments", () => {
  const table = load(compile("a -> a\nb -> b\nσ -> s").bytes);

  test("a table, a lexicon as an object, counts as an object and classes as strings are taken", () => {
    const words = { ab: "a p", ba: ["b", "e"], aς: "a ς" };
    expect(evaluate(table, words, { equal: ["b p"], frequencies: { AB: 2, ab: 1, ba: 1, aσ: 4 } })).toMatchObject({
      wrongWords: 1,
      weighted: { tokens: 8, wer: { rate: 1 / 8 } },
    });
  });

  test("a method is given by its name", () => {
    const words = Array.from({ length: 20 }, (_, count) =>
      (count + 32).toString(2).replaceAll("0", "a").replaceAll("1", "b"),
    );
    const entries = words.map((word) => [word, [...word]]);
    expect(evaluateMethod("exact", entries)).toMatchObject({ words: 2, wrongWords: 0 });
    expect(learnByMethod(entries, { method: "joint", order: 2 }).pronouncer.pronounce("abba")).toEqual([..."abba"]);
  });

  test.each([
    [
      () => evaluate("greek", { a: "a" }),
      'the model must be a loaded table or model, or an object with a function `pronounce`, not "greek"',
    ],
    [() => evaluate({ pronounce: () => "a" }, { a: "a" }), "what `pronounce` gives must be a list"],
    [() => evaluate(table, "a\ta"), "readLexicon"],
    [() => evaluate(table, { a: "a" }, { ignorestress: true }), "no option `ignorestress`"],
    [() => evaluate(table, { a: "a" }, { equal: ["r", "ɾ"] }), "`equal` must be a list of classes"],
    [() => evaluate(table, { a: "a" }, { frequencies: { a: "2" } }), 'the frequency of "a" must be a number'],
    [() => evaluateMethod("exact", { a: "a" }, { kind: "fold" }), "one of uniform, random, folds"],
    [() => learnByMethod({ a: "a" }, { method: "neural" }), "one of induce, exact, joint, phrase"],
  ])("a wrong one is refused by name: %#", (call, message) => {
    expect(call).toThrow(OptionError);
    expect(call).toThrow(message);
  });
});
