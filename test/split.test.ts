import { expect, test } from "vitest";
import { splitRows } from "../scripts/data.js";

test("a word's hash decides its part, whatever its case, and frequent test words are also common", () => {
  // The SHA-256 of these letters starts with a byte that is 2, 1, 0 and 0 modulo 10.
  const rows = ["a\ta", "o\to", "O\tɔ", "h\th", "k\tk"];
  expect(splitRows(rows, ["a", "K"])).toEqual({
    train: ["a\ta"],
    dev: ["o\to", "O\tɔ"],
    test: ["h\th", "k\tk"],
    common: ["k\tk"],
  });
});
