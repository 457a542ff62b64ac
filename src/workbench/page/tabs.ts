import { byId } from "./dom.js";

const allTabs = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("[role=tab]")];

export function showTab(name: string): void {
  for (const tab of allTabs()) {
    const isChosen = tab.id === `${name}-tab`;
    tab.setAttribute("aria-selected", `${isChosen}`);
    tab.tabIndex = isChosen ? 0 : -1;
    byId(tab.id.replace("-tab", "-panel")).hidden = !isChosen;
  }
}

/** Lets the arrow keys, Home and End move among the items of a group that is one tab stop. */
export function moveWithArrows(group: HTMLElement, selector: string, { chooses = true } = {}): void {
  group.addEventListener("keydown", (event) => {
    const items = [...group.querySelectorAll<HTMLElement>(selector)];
    const at = items.indexOf(event.target as HTMLElement);
    const moves: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    if (at < 0 || event.altKey || !(event.key in moves)) return;
    event.preventDefault();
    const next = items.at(moves[event.key] % items.length);
    next?.focus();
    if (chooses) next?.click();
  });
}

export function setUpTabs(): void {
  for (const tab of allTabs()) tab.addEventListener("click", () => showTab(tab.id.replace("-tab", "")));
  moveWithArrows(byId("tabs"), "[role=tab]");
  showTab("trace");
}
