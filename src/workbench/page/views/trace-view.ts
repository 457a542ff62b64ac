import type { Correction, Trace, TracedStep, TracedWord } from "../../protocol.js";
import { button, byId, type Child, element, fill, hint } from "../dom.js";
import { moveWithArrows } from "../tabs.js";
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

const isShown = ({ rule, letters }: TracedStep): boolean => rule !== undefined || letters.trim() !== "";

/** A row for each word and a column for each stage. What a stage left as it was is dimmed. */
function stageTable(
  { words, stages }: Trace,
  chosen: number,
  choose: (word: number) => void,
  context: Context,
): HTMLElement {
  const outputs = words.map(() => stages.map(() => ""));
  for (const [stage, { steps }] of stages.entries())
    for (const { word, rule, phones: given, letters } of steps) outputs[word][stage] += rule ? given.join("") : letters;
  const rows = [...words.keys()].filter((word) => words[word].spelling !== "");
  function cellsOf(word: number): Child[] {
    const link = button(
      "link",
      () => {
        link.focus();
        choose(word);
      },
      words[word].spelling,
    );
    link.setAttribute("aria-current", `${word === chosen}`);
    const cells = outputs[word].map((output, stage, all) =>
      element("span", output === all[stage - 1] ? "ipa unchanged" : "ipa", output.trim() || "∅"),
    );
    return [link, ...cells];
  }
  return table(["Word", ...stages.map(({ name }) => `Stage ${name}`)], rows, cellsOf, context);
}

/** Gives a function that puts a word into the form in which its phones can be corrected. */
function setUpCorrectionForm(): (word: TracedWord | undefined, context: Context) => void {
  const field = byId<HTMLInputElement>("correct-phones");
  let shown = "";
  return (word, { actions }) => {
    byId("correct").hidden = !word?.spelling;
    if (!word) return;
    // What is being typed stays, unless the word or its phones have changed.
    if (shown !== JSON.stringify(word)) field.value = word.phones.join(" ");
    shown = JSON.stringify(word);
    fill("correct-word", word.spelling);
    const correct = (kind: Correction["kind"]): void =>
      actions?.correct({
        kind,
        word: word.spelling,
        phones: field.value.split(/\s+/).filter((phone) => phone && phone !== "∅"),
      });
    byId("correct-fix").onclick = () => correct("word");
    byId("correct-test").onclick = () => correct("test");
    field.onkeydown = ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing) correct("word");
    };
  };
}

/** Gives a function that shows a trace. The chosen word and phone stay chosen while the rules change under them. */
export function createTraceView(): (trace: Trace, context: Context) => void {
  const offerCorrection = setUpCorrectionForm();
  let chosen = "";
  let chosenWord = 0;
  moveWithArrows(byId("alignment"), ".step");

  return (trace, context) => {
    const { output, words, stages, isCut, isPartial } = trace;
    const hasStages = stages.length > 1;
    const cells = new Map<string, { cell: HTMLElement; step: TracedStep }>();
    if (!words[chosenWord]?.spelling)
      chosenWord = Math.max(
        0,
        words.findIndex(({ spelling }) => spelling),
      );

    function mark(): void {
      const stop = cells.has(chosen) ? chosen : cells.keys().next().value;
      for (const [key, { cell }] of cells) {
        cell.setAttribute("aria-pressed", `${key === chosen}`);
        cell.tabIndex = key === stop ? 0 : -1;
      }
      const step = cells.get(chosen)?.step;
      const invitation = cells.size > 0 ? "Choose a phone to see its rule." : "Type a word to see its phones.";
      fill("explanation", ...(step ? explain(step, context) : [hint(invitation)]));
      offerCorrection(words[chosenWord], context);
    }

    function cellOf(step: TracedStep, key: string): HTMLElement {
      const choose = (): void => {
        [chosen, chosenWord] = [key, step.word];
        mark();
        cell.scrollIntoView({ block: "nearest" });
        if (step.rule?.file === context.file) context.actions?.showLine(step.rule.line);
      };
      const letters = step.letters || "∅";
      const below = phones(step.rule ? step.phones : [step.letters]);
      const cell = button(step.rule ? "step" : "step copied", choose, element("span", "letters", letters), below);
      cell.setAttribute("aria-label", `${letters} ${step.rule ? `gives ${below.textContent}` : "is copied"}`);
      cells.set(key, { cell, step });
      return cell;
    }

    /** Of several stages, the steps are shown for the chosen word alone. */
    function showSteps(): void {
      const hadFocus = byId("alignment").contains(document.activeElement);
      cells.clear();
      const strips = stages.map(({ name, steps }, stage) => {
        const groups = words.map(() => element("span", "word"));
        for (const [index, step] of steps.entries()) {
          if (isShown(step) && (!hasStages || step.word === chosenWord))
            groups[step.word].append(cellOf(step, `${stage} ${index} ${step.letters}`));
        }
        return element("div", "strip", hasStages && element("span", "stage hint", `Stage ${name}`), ...groups);
      });
      fill(
        "alignment",
        isPartial && hint("Lines with errors are left out."),
        isCut && hint("Only the start of this text is shown. Download the table and use fst-run for the rest."),
        ...(output ? strips : []),
      );
      mark();
      if (hadFocus) cells.get(chosen)?.cell.focus();
    }

    function chooseWord(word: number): void {
      chosenWord = word;
      for (const link of byId("stages").querySelectorAll(".link"))
        link.setAttribute("aria-current", `${link === document.activeElement}`);
      showSteps();
    }

    fill("output", output);
    fill("stages", hasStages && stageTable(trace, chosenWord, chooseWord, context));
    showSteps();
  };
}
