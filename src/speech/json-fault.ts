// Says where and why a text is not JSON. Engines word that differently, and often without a place.

const STRING = /"(?:[^"\\\r\n]|\\.)*"/g;

/** What people and programs leave in JSON, as it looks once the strings are blanked out. */
const FAULTS: [pattern: RegExp, cause: string][] = [
  [/```/, "it has a code fence. Delete the lines with ```"],
  [/\/[/*]|#/, "it has a comment. Delete it"],
  [/,(?=\s*[\]}])/, "a comma follows the last item. Delete it"],
  [/NaN|Infinity/, "NaN and Infinity are not allowed. Write a number"],
  [/['“”]/, 'it has the wrong quotes. Write "'],
  [/True|False|None/, "it has a value of Python. Write true, false or null"],
];

export function findJsonFault(text: string, error: Error): { cause: string; line?: number } {
  const lineAt = (at: number): number => text.slice(0, at).split(/\r\n?|\n/).length;
  const bare = text.replace(STRING, (string) => "0".repeat(string.length));
  if (!bare.trim()) return { cause: "it is empty. Download it again" };
  if (!/^\s*[{[`/#]/.test(bare))
    return { cause: "it does not start with {. Use the contents of the NAME.onnx.json of the voice", line: 1 };
  const found = FAULTS.map(([pattern, cause]) => ({ at: bare.search(pattern), cause })).filter(({ at }) => at >= 0);
  const [first] = found.sort((a, b) => a.at - b.at);
  if (first) return { cause: first.cause, line: lineAt(first.at) };
  if (bare.split("{").length > bare.split("}").length)
    return { cause: "it ends before its last }. Add that, or download the file again" };
  const [, position] = /position (\d+)/.exec(error.message) ?? [];
  const cause = `${error.message.replace(/\s+/g, " ")}. Mend that, or download the file again`;
  return { cause, line: position ? lineAt(+position) : undefined };
}
