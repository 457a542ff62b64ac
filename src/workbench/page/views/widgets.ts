import type { Correction } from "../../protocol.js";
import { button, type Child, element, number } from "../dom.js";

/** Where a view leads. The report has no `actions`, and so gets plain text and whole tables. */
export interface Context {
  file: string;
  /** What outlives new results: the rows that each table shows, by its titles, and the order of the rules. */
  chosen?: { rows: Map<string, number>; order?: string };
  actions?: {
    showLine(line: number): void;
    editLine(line: number): void;
    traceWord(word: string): void;
    correct(correction: Correction): void;
  };
}

const FIRST_ROWS = 25;
const MORE_ROWS = 200;

export const phones = (list: string[]): HTMLElement => element("span", "ipa", list.join(" ") || "∅");
export const code = (text: string): HTMLElement => element("code", "", text);
export const heading = (text: string): HTMLElement => element("h2", "", text);

export const wordLink = (word: string, { actions }: Context): Child =>
  actions ? button("link", () => actions.traceWord(word), word) : word;

export function lineLink({ file, line }: { file: string; line: number }, { file: open, actions }: Context): Child {
  if (file !== open) return `${file}:${line}`;
  return actions ? button("link place", () => actions.editLine(line), `line ${line}`) : `line ${line}`;
}

export function bar(share: number): HTMLElement {
  const filled = element("span", "");
  filled.style.width = `${100 * share}%`;
  return element("span", "bar", filled);
}

export function table<Item>(
  titles: string[],
  items: Item[],
  cellsOf: (item: Item) => (Child | number)[],
  { actions, chosen }: Context,
): HTMLElement {
  const name = titles.join();
  const body = element("tbody", "");
  const more = button("more", () => {
    extend(MORE_ROWS);
    chosen?.rows.set(name, body.rows.length);
  });
  const cell = (value: Child | number): HTMLElement =>
    typeof value === "number" ? element("td", "count", number(value)) : element("td", "", value);
  function extend(count: number): void {
    for (const item of items.slice(body.rows.length, body.rows.length + count))
      body.append(element("tr", "", ...cellsOf(item).map(cell)));
    more.textContent = `Show more (${number(items.length - body.rows.length)} left)`;
    more.hidden = body.rows.length === items.length;
  }
  extend(actions ? (chosen?.rows.get(name) ?? FIRST_ROWS) : items.length);
  const head = titles.map((title, column) => element("th", body.rows[0]?.cells[column].className ?? "", title));
  const whole = element("table", "", element("thead", "", element("tr", "", ...head)), body);
  whole.dataset.name = name;
  return element("div", "table", items.length > 0 && whole, actions && more);
}
