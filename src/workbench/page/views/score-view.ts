import { ERROR_KINDS, type ErrorKind } from "../../../evaluate/error-kinds.js";
import type { Changes, WrongWord } from "../../../evaluate/evaluate.js";
import type { Rate } from "../../../evaluate/rates.js";
import type { RuleUse } from "../../../evaluate/rule-use.js";
import type { Skipped } from "../../../lexicon/entry.js";
import { describeMixup, findMixups, type Mixup } from "../../../lexicon/lookalike-signs.js";
import { hasStress } from "../../../lexicon/phones.js";
import type { Diagnostic } from "../../../rules/model.js";
import type { Correction, Score } from "../../protocol.js";
import { button, type Child, counted, element, hint, number } from "../dom.js";
import { bar, type Context, code, heading, lineLink, phones, table, wordLink } from "./widgets.js";

const percent = (fraction: number): string => (100 * fraction).toFixed(2);

const figure = (title: string, { rate, low, high }: Rate, detail: string): HTMLElement =>
  element(
    "div",
    "figure",
    element("span", "", title),
    element("strong", "", `${percent(rate)} %`),
    element("span", "hint", detail),
    element("span", "hint", `95 % CI ${percent(low)}–${percent(high)}`),
  );

const mixupsIn = ({ actual, expected }: WrongWord): Mixup[] => findMixups(actual.join(""), expected[0].join(""));

function mixupsView(wrong: WrongWord[]): Child[] {
  const counts = new Map<string, number>();
  for (const mixup of wrong.flatMap(mixupsIn)) {
    const text = describeMixup(mixup, "lexicon");
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return [...counts].map(([text, count]) =>
    element("p", "mixup", element("strong", "", `${counted(count, "word")}: `), text),
  );
}

function kindOf(wrong: WrongWord): HTMLElement {
  const [mixup] = mixupsIn(wrong);
  if (mixup) return element("span", "warning", `${mixup.actual} for its look-alike ${mixup.expected}`);
  return element("span", "hint", ERROR_KINDS[wrong.kind]);
}

function correctionButtons({ word, actual, expected }: WrongWord, ignoreStress: boolean, { actions }: Context): Child {
  if (!actions) return "";
  const offer = (kind: Correction["kind"], label: string): HTMLElement => {
    const correct = ({ detail }: MouseEvent): void => {
      // By the second click of a double click, the next word may have moved here.
      if (detail > 1) return;
      made.focus();
      actions.correct({ kind, word, phones: expected[0], ignoreStress });
    };
    const made = button("", correct, label);
    made.title = `Write a ${kind} line with the lexicon's phones`;
    made.setAttribute("aria-label", `${label} ${word}`);
    return made;
  };
  // A test compares stress too, so one taken from a lexicon without stress could never pass.
  const isTestable = !(ignoreStress && actual.some(hasStress));
  return element("span", "corrections", offer("word", "Fix"), isTestable && offer("test", "Test"));
}

const wordTable = (
  words: WrongWord[],
  outputTitle: string,
  context: Context,
  buttonsOf?: (wrong: WrongWord) => Child,
): HTMLElement =>
  table(
    ["Word", outputTitle, "Lexicon", "Kind", ""],
    words,
    (wrong) => [
      wordLink(wrong.word, context),
      phones(wrong.actual),
      phones([wrong.expected.map((variant) => variant.join(" ")).join(" | ")]),
      kindOf(wrong),
      buttonsOf?.(wrong),
    ],
    context,
  );

export const skippedView = (title: string, skipped: Skipped[], context: Context): Child =>
  skipped.length > 0 &&
  element(
    "details",
    "",
    element("summary", "", `${title}: ${number(skipped.length)}`),
    table(["Line", "Text", "Reason"], skipped, ({ line, text, reason }) => [line, text, reason], context),
  );

function changesView({ mended, broken }: Changes, context: Context): HTMLElement {
  return element(
    "section",
    "changes",
    heading(`The last edit fixed ${counted(mended.length, "word")} and broke ${number(broken.length)}`),
    broken.length > 0 && element("div", "broken", element("h3", "", "Broken"), wordTable(broken, "Now", context)),
    mended.length > 0 && element("div", "mended", element("h3", "", "Fixed"), wordTable(mended, "Before", context)),
  );
}

export function scoreView({ evaluation, skipped }: Score, changes: Changes | undefined, context: Context): Child[] {
  const { wer, per, words, wrongWords, phones: size, phoneErrors, errorKinds, wrong, stress } = evaluation;
  const kinds = (Object.keys(ERROR_KINDS) as ErrorKind[]).filter((kind) => errorKinds[kind] > 0);
  return [
    element(
      "div",
      "figures",
      figure("Word error rate", wer, `${number(wrongWords)} of ${counted(words, "word")}`),
      figure("Phone error rate", per, `${number(phoneErrors)} of ${counted(size, "phone")}`),
    ),
    ...mixupsView(wrong),
    stress === "absent" && hint("Stress is ignored, because the lexicon marks none."),
    skippedView("Rows that gave no entry", skipped, context),
    changes && changesView(changes, context),
    wrongWords > 0 ? heading("Error kinds") : hint("Every word is right."),
    table(
      ["Kind", "Words", "Share"],
      kinds,
      (kind) => [ERROR_KINDS[kind], errorKinds[kind], bar(errorKinds[kind] / wrongWords)],
      context,
    ),
    wrongWords > 0 &&
      element(
        "section",
        "wrong",
        heading("Wrong words"),
        wordTable(wrong, "Rules", context, (one) => correctionButtons(one, stress !== "scored", context)),
      ),
  ];
}

const ORDERS: Record<string, (a: RuleUse, b: RuleUse) => number> = {
  "Most wrong": (a, b) => b.wrong - a.wrong || b.fires - a.fires,
  "Most used": (a, b) => b.fires - a.fires,
  "Least used": (a, b) => a.fires - b.fires,
  "Line order": () => 0,
};

export function usageView(uses: RuleUse[], context: Context): Child[] {
  const holder = element("div", "");
  const choices = Object.keys(ORDERS).map((order) => button("", () => sort(order), order));
  function sort(order: string): void {
    if (context.chosen) context.chosen.order = order;
    for (const choice of choices) choice.setAttribute("aria-pressed", `${choice.textContent === order}`);
    const cellsOf = ({ rule, fires, wrong, example }: RuleUse): (Child | number)[] => [
      code(rule.text),
      lineLink(rule, context),
      fires,
      wrong,
      example && wordLink(example, context),
    ];
    const titles = ["Rule", "Place", "Fires", "Wrong", "Example"];
    holder.replaceChildren(table(titles, uses.toSorted(ORDERS[order]), cellsOf, context));
  }
  sort(context.chosen?.order ?? "Most wrong");
  const unused = uses.filter(({ fires }) => fires === 0).length;
  return [
    heading(`${counted(uses.length, "rule")}, ${number(unused)} unused in this lexicon`),
    context.actions && element("div", "controls", ...choices),
    holder,
  ];
}

export const problemsView = (diagnostics: Diagnostic[], context: Context): HTMLElement =>
  table(
    ["Place", "Problem"],
    diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity)),
    ({ severity, message, remedy, span }) => [
      lineLink(span, context),
      element("div", "", element("strong", severity, severity), ` ${message}`, hint(remedy)),
    ],
    context,
  );
