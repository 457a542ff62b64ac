import type { Correction, Doubt, Input } from "../protocol.js";
import { button, byId, clearNotice, notify } from "./dom.js";
import type { Editor } from "./editor/editor.js";
import { createLane } from "./lane.js";
import type { Status } from "./status.js";

interface Surroundings {
  script: string;
  editor: Editor;
  status: Status;
  /** What is open in the page. */
  open(): Omit<Input<"correct">, "correction">;
}

/** Gives a function that writes the `word` or `test` line of a correction into the editor. */
export function createCorrector({ script, editor, status, open }: Surroundings): (one: Correction) => void {
  const lane = createLane(script);
  let queue = Promise.resolve();

  function ask({ question, likelier }: Doubt, correction: Correction): void {
    const asked = document.activeElement;
    const answer = (className: string, label: string, change: Partial<Correction>): HTMLElement =>
      button(
        className,
        () => {
          clearNotice();
          if (asked instanceof HTMLElement) asked.focus();
          enqueue({ ...correction, ...change });
        },
        label,
      );
    notify(
      question,
      likelier && answer("primary", `Write ${likelier.join(" ")}`, { phones: likelier }),
      answer("", likelier ? "Write it as given" : "Make it silent", { isConfirmed: true }),
    );
  }

  async function correct(correction: Correction): Promise<void> {
    const { kind, word } = correction;
    const input = { ...open(), correction };
    status.showWork(kind === "word" ? `Fixing “${word}”…` : `Writing a test of “${word}”…`);
    byId("editor").setAttribute("aria-busy", "true");
    const outcome = await lane.run("correct", input);
    if (editor.text() !== input.project.source)
      throw new Error(`The rules changed meanwhile. Correct “${word}” again.`);
    if ("question" in outcome) return ask(outcome, correction);
    clearNotice();
    editor.replace(outcome.source);
    editor.showLine(outcome.line);
  }

  // One at a time, so that several quick clicks all count.
  function enqueue(correction: Correction): void {
    queue = queue
      .then(() => correct(correction))
      .catch((error: Error) => notify(error.message))
      .finally(() => {
        status.showWork();
        byId("editor").removeAttribute("aria-busy");
      });
  }
  return enqueue;
}
