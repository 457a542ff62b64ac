import type { Trace, TracedStep } from "../protocol.js";
import { button, byId, type Child, element, fill, hint } from "./dom.js";
import { moveWithArrows } from "./tabs.js";
import { type Context, code, heading, lineLink, phones, table } from "./widgets.js";

const WEAKNESS: Record<TracedStep["beaten"][number]["by"], string> = {
  word: "no listed word",
  target: "shorter target",
  context: "shorter context",
  literals: "fewer literal letters",
  line: "later line",
};

function explain({ letters, phones: given, rule, beaten, origins }: TracedStep, context: Context): Child[] {
  const earlier = origins.length > 0 && [
    heading("Its letters come from"),
    table(
      ["Rule", "Place", "Stage"],
      origins,
      (one) => [code(one.rule.text), lineLink(one.rule, context), one.stage],
      context,
    ),
  ];
  if (!rule) return [hint(`No rule matches “${letters}” here, so it is copied.`), ...(earlier || [])];
  return [
    element("h2", "", "Why ", phones([letters]), " gives ", phones(given)),
    element("p", "winner", code(rule.text), lineLink(rule, context)),
    beaten.length > 0 ? heading("It beat") : hint("No other rule matches here."),
    table(
      ["Rule", "Place", "Lost by"],
      beaten,
      (loser) => [code(loser.rule.text), lineLink(loser.rule, context), WEAKNESS[loser.by]],
      context,
    ),
    ...(earlier || []),
  ];
}

/** Gives a function that shows a trace. The chosen phone stays chosen while the rules change under it. */
export function createTraceView(): (trace: Trace, context: Context) => void {
  let chosen = "";
  moveWithArrows(byId("alignment"), ".step");

  return ({ output, stages, isCut, isPartial }, context) => {
    const cells = new Map<string, { cell: HTMLElement; step: TracedStep }>();
    function mark(): void {
      const stop = cells.has(chosen) ? chosen : cells.keys().next().value;
      for (const [key, { cell }] of cells) {
        cell.setAttribute("aria-pressed", `${key === chosen}`);
        cell.tabIndex = key === stop ? 0 : -1;
      }
      const step = cells.get(chosen)?.step;
      const invitation = cells.size > 0 ? "Choose a phone to see its rule." : "Type a word to see its phones.";
      fill("explanation", ...(step ? explain(step, context) : [hint(invitation)]));
    }

    function cellOf(step: TracedStep, key: string): HTMLElement {
      const choose = (): void => {
        chosen = key;
        mark();
        cell.scrollIntoView({ block: "nearest" });
        if (step.rule?.file === context.file) context.actions?.showLine(step.rule.line);
      };
      const below = phones(step.rule ? step.phones : [step.letters]);
      const cell = button(step.rule ? "step" : "step copied", choose, element("span", "letters", step.letters), below);
      cell.setAttribute("aria-label", `${step.letters} ${step.rule ? `gives ${below.textContent}` : "is copied"}`);
      cells.set(key, { cell, step });
      return cell;
    }

    const strips = stages.flatMap(({ name, steps }, stage) => {
      const words = [element("span", "word")];
      for (const [index, step] of steps.entries()) {
        if (!step.rule && step.letters.trim() === "") words.push(element("span", "word"));
        else words[words.length - 1].append(cellOf(step, `${stage} ${index} ${step.letters}`));
      }
      return [stages.length > 1 && heading(`Stage ${name}`), element("div", "strip", ...words)];
    });
    const hadFocus = byId("alignment").contains(document.activeElement);
    fill("output", output);
    fill(
      "alignment",
      isPartial && hint("Lines with errors are left out."),
      isCut && hint("Only the start of this text is shown. Download the table and use fst-run for the rest."),
      ...strips,
    );
    mark();
    if (hadFocus) cells.get(chosen)?.cell.focus();
  };
}
