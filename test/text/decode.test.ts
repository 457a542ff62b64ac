import { expect, test } from "vitest";
import { RulecError } from "../../src/runtime/errors.js";
import { decodeText } from "../../src/text/decode.js";

test.each(["latin1", "utf8", "utf16le"])("an older encoding is not applied to a file in Unicode (%s)", (saved) => {
  expect(decodeText(Buffer.from("été\tX\n", saved), "latin1")).toBe("été\tX\n");
});

test("an encoding that has only ASCII bytes is applied", () => {
  expect(decodeText(Buffer.from('\x1b$B$"\x1b(B'), "iso-2022-jp")).toBe("あ");
});

test("bytes that are not UTF-8 are refused with their place, and the option that helps", () => {
  const decode = () => decodeText(Buffer.from("a\nbé", "latin1"));
  expect(decode).toThrow(RulecError);
  expect(decode).toThrow(
    expect.objectContaining({ line: 2, column: 2, message: expect.stringContaining("`encoding:") }),
  );
});
