import { byId, type Child, fill } from "../dom.js";

const rowsOf = (table: Element | undefined): HTMLTableRowElement[] =>
  [...(table?.querySelectorAll("tbody") ?? [])].flatMap(({ rows }) => [...rows]);
const nameOf = (row: HTMLTableRowElement): string | null => row.cells[0].textContent;
const topOf = (part: Element): number => part.getBoundingClientRect().top;
const buttonsOf = (part: Element): HTMLElement[] => [...part.querySelectorAll("button")];

/**
 * Fills a part of a tab with newer results, and keeps the reader's place: the row that has the focus, or else the first
 * in sight. Where that row is gone, the next takes its place.
 */
export function refill(id: string, ...children: Child[]): void {
  const holder = byId(id);
  const panel = holder.closest("[role=tabpanel]") ?? holder;
  const focused = document.activeElement as HTMLElement;
  const rows = rowsOf(holder);
  const row =
    rows.find((one) => one.contains(focused)) ??
    (panel.scrollTop > 0 ? rows.find((one) => topOf(one) >= topOf(panel)) : undefined);
  const table = row?.closest("table");
  if (!row || !table) {
    fill(id, ...children);
    return;
  }
  const [top, index, focus] = [topOf(row), row.sectionRowIndex, buttonsOf(row).indexOf(focused)];
  fill(id, ...children);

  const heirs = rowsOf(
    [...holder.querySelectorAll("table")].find(({ dataset }) => dataset.name === table.dataset.name),
  );
  const heir = heirs.find((one) => nameOf(one) === nameOf(row)) ?? heirs[index] ?? heirs.at(-1);
  if (!heir) return;
  panel.scrollTop += topOf(heir) - top;
  if (focus >= 0) (buttonsOf(heir)[focus] ?? buttonsOf(heir)[0])?.focus({ preventScroll: true });
}
