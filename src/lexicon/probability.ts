const NUMBER = /^[-+]?(\d+([.,]\d+)?|\.\d+)(e[-+]?\d+)?%?$/i;

export const isNumber = (text: string): boolean => NUMBER.test(text);

/** A number with more than digits in it. No phone looks like one, whereas `1`, `2` and `9` are phones of X-SAMPA. */
export const isDecimal = (text: string): boolean => NUMBER.test(text) && /\D/.test(text);

/** Takes a decimal comma and a percentage too, as spreadsheets write them. What is no number gives NaN. */
export function readProbability(text: string): number {
  if (!isNumber(text)) return Number.NaN;
  return Number.parseFloat(text.replace(",", ".")) / (text.endsWith("%") ? 100 : 1);
}

/** Always a decimal, so that no reader takes it for a phone. */
export const printProbability = (probability: number): string =>
  Number.isInteger(probability) ? probability.toFixed(1) : `${probability}`;

const SILENCE_COLUMNS = 3;

/** What follows a probability, less the figures for silence that MFA and Kaldi may put before the phones. */
export function afterSilence(fields: string[]): string[] {
  const figures = fields.slice(0, SILENCE_COLUMNS);
  const hasFigures = Boolean(fields[SILENCE_COLUMNS]) && figures.every(isNumber) && figures.some(isDecimal);
  return hasFigures ? fields.slice(SILENCE_COLUMNS) : fields;
}
