import { BOUNDARY, type Ngrams } from "./ngram.js";

const log10 = (logarithm: number): string => (logarithm / Math.LN10).toFixed(6);

/** The model in the ARPA format. No name may hold a space. */
export function writeArpa({ symbol, firstChild, logProbability, logBackoff, levels }: Ngrams, names: string[]): string {
  const lengths = levels
    .slice(2)
    .map((_, index) => index + 1)
    .filter((length) => levels[length + 1] > levels[length]);
  // Our one boundary symbol is two there: <s> has its backoff, and </s> its probability.
  const lines = ["\\data\\", ...lengths.map((k) => `ngram ${k}=${levels[k + 1] - levels[k] + Number(k === 1)}`)];
  let contexts = [""];
  for (const length of lengths) {
    lines.push("", `\\${length}-grams:`);
    if (length === 1) lines.push(`-99\t<s>\t${log10(logBackoff[BOUNDARY + 1])}`);
    const longer: string[] = [];
    contexts.forEach((context, index) => {
      const parent = levels[length - 1] + index;
      for (let node = firstChild[parent]; node < firstChild[parent + 1]; node++) {
        const isEnd = symbol[node] === BOUNDARY;
        const words = context + (isEnd ? "</s>" : names[symbol[node]]);
        const goesOn = !isEnd && firstChild[node + 1] > firstChild[node];
        lines.push(`${log10(logProbability[node])}\t${words}${goesOn ? `\t${log10(logBackoff[node])}` : ""}`);
        longer.push(isEnd ? "<s> " : `${words} `);
      }
    });
    contexts = longer;
  }
  return `${lines.join("\n")}\n\n\\end\\\n`;
}

/** A letter or phone as part of a name. */
export const escapeToken = (text: string): string =>
  text.replace(/[\s%|}_]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
