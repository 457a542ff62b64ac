import type { Row } from "./row.js";

/** `word<TAB>phones`, then any further columns. A blank line is no row. */
export function readTsv(source: string): Row[] {
  const rows: Row[] = [];
  source.split(/\r\n?|\n/).forEach((text, index) => {
    if (text.trim() === "") return;
    const line = index + 1;
    const [word, transcription] = text.split("\t", 2);
    if (transcription === undefined)
      rows.push({ line, text, problem: "no tab. Put one between the word and its phones." });
    else rows.push({ line, text, word: word.trim(), transcription });
  });
  return rows;
}
