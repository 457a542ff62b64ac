import { ERROR_KINDS, type ErrorKind } from "../evaluate/error-kinds.js";
import type { Evaluation } from "../evaluate/evaluate.js";
import type { Rate } from "../evaluate/rates.js";
import { alignColumns } from "./columns.js";

const STRESS: Record<Evaluation["stress"], string> = {
  scored: "scored",
  ignored: "ignored",
  absent: "ignored: the lexicon marks none",
};

const percent = (fraction: number): string => (100 * fraction).toFixed(2);
const rateCell = ({ rate, low, high }: Rate): string => `${percent(rate)} % (95 % CI ${percent(low)}–${percent(high)})`;
const phonesCell = (phones: string[]): string => phones.join(" ") || "∅";

function scoreRows({ words, wrongWords, phones, phoneErrors, wer, per, weighted, stress }: Evaluation): string[][] {
  const rows = [
    ["WER", `${rateCell(wer)}, ${wrongWords} of ${words} words`],
    ["PER", `${rateCell(per)}, ${phoneErrors} of ${phones} phones`],
  ];
  if (weighted) {
    rows.push(
      ["weighted WER", `${rateCell(weighted.wer)}, over the ${weighted.words} words with a frequency`],
      ["weighted PER", rateCell(weighted.per)],
    );
  }
  return [...rows, ["stress", STRESS[stress]]];
}

/** The scores, then tables of error kinds, confusions and wrong words, where there are any to show. */
export function formatEvaluation(evaluation: Evaluation, method?: string): string {
  const confusions = evaluation.confusions.map(({ count, expected, actual, example }) => [
    `${count}`,
    expected || "∅",
    actual || "∅",
    example,
  ]);
  const wrong = evaluation.wrong.map(({ file, line, word, actual, expected }) => [
    `${file}:${line}`,
    word,
    phonesCell(actual),
    expected.map(phonesCell).join(" | "),
  ]);
  const tables = [[...(method ? [["method", method]] : []), ...scoreRows(evaluation)]];
  const kinds = Object.entries(ERROR_KINDS).flatMap(([kind, description]) => {
    const count = evaluation.errorKinds[kind as ErrorKind];
    return count > 0 ? [[`${count}`, `${percent(count / evaluation.wrongWords)} %`, description]] : [];
  });
  if (kinds.length > 0) tables.push([["words", "share", "kind of error"], ...kinds]);
  if (confusions.length > 0) tables.push([["count", "lexicon", "model", "example"], ...confusions]);
  if (wrong.length > 0) tables.push([["line", "word", "model", "lexicon"], ...wrong]);
  return tables.map(alignColumns).join("\n");
}
