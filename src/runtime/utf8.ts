export const LINE_FEED = 10;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Decodes bytes up to the first that are cut or not UTF-8, and tells how many those are. */
export function decodePrefix(bytes: Uint8Array): [text: string, length: number] {
  const text = decoder.decode(bytes);
  for (let from = 0, length = 0, at = text.indexOf("\ufffd"); at >= 0; from = at, at = text.indexOf("\ufffd", at + 1)) {
    length += new TextEncoder().encode(text.slice(from, at)).length;
    // The text may have a replacement character of its own.
    if (bytes.subarray(length, length + 3).join() !== "239,191,189") return [text.slice(0, at), length];
  }
  return [text, bytes.length];
}

export const codeOf = (char: string): number => char.codePointAt(0) as number;

export const reverse = (text: string): string => [...text].reverse().join("");

export const countCodePoints = (text: string): number => text.replace(/[^\0-\uffff]/gu, " ").length;
