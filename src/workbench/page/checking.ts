import { type Changes, changesBetween } from "../../evaluate/evaluate.js";
import type { RuleUse } from "../../evaluate/rule-use.js";
import type { Build, LexiconFile, Project, Score } from "../protocol.js";
import { byId, type Child, counted, element, failure, fill, hint } from "./dom.js";
import type { Editor } from "./editor/editor.js";
import { createLane } from "./lane.js";
import type { Status } from "./status.js";
import { refill } from "./views/refill.js";
import { problemsView, scoreView, usageView } from "./views/score-view.js";
import { type Context, heading } from "./views/widgets.js";

/** The slow half of the loop: compile, then score, then count the uses of each rule. */
interface Checking {
  /** The rules have changed, so what is known or under way no longer holds. */
  invalidate(): void;
  /** Other rules have been opened, so earlier scores are nothing to compare with. */
  forget(): void;
  check(project: Project): Promise<void>;
  use(lexicon?: LexiconFile): void;
  /** The lexicon, once it has proved readable. */
  scored(): LexiconFile | undefined;
  table(): Uint8Array | undefined;
  sections(context: Context): Child[];
}

/** A table is built in spite of failed tests, for scoring, but it is not handed out. */
const isSound = ({ diagnostics }: Build): boolean => diagnostics.every(({ severity }) => severity !== "error");

function summary({ diagnostics, table }: Build): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const state =
    table && errors === 0
      ? `Compiled: ${counted(table.states, "state")}, ${counted(table.bytes.length, "byte")}`
      : counted(errors, "error");
  return warnings > 0 ? `${state}, ${counted(warnings, "warning")}` : state;
}

export function setUpChecking(script: string, editor: Editor, status: Status, context: () => Context): Checking {
  const lane = createLane(script);
  let lexicon: LexiconFile | undefined;
  let current: { project: Project; build: Build; score?: Score; changes?: Changes; uses?: RuleUse[] } | undefined;
  let previous: Score | undefined;
  /** The page keeps these, since a worker may be ended at any edit. */
  let stages: Build["stages"];
  const invitations = { scores: [...byId("scores").children], usage: [...byId("usage").children] };

  function show(id: "scores" | "usage", ...children: Child[]): void {
    refill(id, ...children);
    byId(id).removeAttribute("aria-busy");
  }

  function showInBoth(message: () => Child): void {
    show("scores", message());
    show("usage", message());
  }

  /** A report waits for all its parts. */
  function setBusy(isBusy: boolean): void {
    byId<HTMLButtonElement>("table").disabled = !current || !isSound(current.build);
    byId<HTMLButtonElement>("report").disabled = isBusy;
    if (isBusy && lexicon) for (const id of ["scores", "usage"]) byId(id).setAttribute("aria-busy", "true");
  }

  async function score(): Promise<void> {
    const state = current;
    if (!state) return;
    const { project, build } = state;
    setBusy(true);
    try {
      if (lexicon && build.table) {
        state.score = await lane.run("score", { table: build.table.bytes, lexicon });
        const { evaluation } = state.score;
        state.changes = previous && changesBetween(previous.evaluation, evaluation);
        previous = state.score;
        show("scores", ...scoreView(state.score, state.changes, context()));
        state.uses = await lane.run("usage", { project, lexicon, evaluation });
        show("usage", ...usageView(state.uses, context()));
      } else if (lexicon) showInBoth(() => hint("Fix the errors in the rules to score them."));
    } catch (error) {
      showInBoth(() => failure(error));
    }
    setBusy(false);
  }

  return {
    invalidate() {
      lane.stop();
      current = undefined;
      status.show("Compiling…");
      setBusy(true);
    },
    forget() {
      previous = undefined;
      fill("problems");
    },
    async check(project) {
      try {
        const build = await lane.run("build", { project, stages });
        stages = build.stages ?? stages;
        current = { project, build };
        editor.mark(build.diagnostics.filter(({ span }) => span.file === project.file));
        status.show(element("span", isSound(build) ? "good" : "error", summary(build)));
        fill("problems", build.diagnostics.length > 0 && problemsView(build.diagnostics, context()));
        await score();
      } catch (error) {
        status.show(failure(error));
      }
    },
    use(next) {
      [lexicon, previous] = [next, undefined];
      current &&= { project: current.project, build: current.build };
      // Without a build, what is running is the compiler, which is still wanted.
      if (current) lane.stop();
      for (const id of ["scores", "usage"] as const) show(id, ...(next ? [hint("Scoring…")] : invitations[id]));
      score();
    },
    scored: () => previous && lexicon,
    table: () => current?.build.table?.bytes,
    sections(plain) {
      if (!current) return [];
      const { build, score, changes, uses } = current;
      return [
        hint(summary(build)),
        problemsView(build.diagnostics, plain),
        ...(score ? [heading(`Scores on ${lexicon?.name}`), ...scoreView(score, changes, plain)] : []),
        ...(uses ? usageView(uses, plain) : []),
      ];
    },
  };
}
