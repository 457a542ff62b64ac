import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { alignEdits, editDistance } from "../../src/support/edit-distance.js";

describe("edit distance", () => {
  test("counts substitutions, deletions and insertions alike", () => {
    expect(editDistance([..."kitten"], [..."sitting"])).toBe(3);
    expect(editDistance([..."abc"], [])).toBe(3);
  });

  test("is the cost of an alignment that spells both sequences", () => {
    const sequences = fc.array(fc.constantFrom("a", "b", "c"));
    const property = fc.property(sequences, sequences, (from, to) => {
      const edits = alignEdits(from, to);
      expect(edits.flatMap((edit) => edit.from ?? [])).toEqual(from);
      expect(edits.flatMap((edit) => edit.to ?? [])).toEqual(to);
      expect(edits.filter((edit) => edit.from !== edit.to)).toHaveLength(editDistance(from, to));
    });
    fc.assert(property, { seed: 1 });
  });
});
