import type { Data } from "../../scripts/data.js";

/** Prints Markdown as it goes, since a section can take minutes. */
export type Section = (data: Data) => void;

export const percent = (share: number): string => (100 * share).toFixed(2);

export const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

export function printHead(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  printRow(...columns.map((_, index) => (index === 0 ? "---" : "--:")));
}

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
