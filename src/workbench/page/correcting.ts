import type { Correction, Project } from "../protocol.js";
import { byId, clearNotice, notify } from "./dom.js";
import type { Editor } from "./editor/editor.js";
import { createLane } from "./lane.js";

/** Gives a function that writes the `word` or `test` line of a correction into the editor. */
export function createCorrector(script: string, editor: Editor, project: () => Project): (one: Correction) => void {
  const lane = createLane(script);
  let queue = Promise.resolve();

  async function correct(correction: Correction): Promise<void> {
    const before = project();
    byId("editor").setAttribute("aria-busy", "true");
    const edit = await lane.run("correct", { project: before, correction });
    // Line numbers hold only for the text that the worker saw.
    if (editor.text() !== before.source)
      throw new Error(`The rules changed meanwhile. Correct “${correction.word}” again.`);
    clearNotice();
    editor.writeLine(edit);
  }

  // One at a time, so that several quick clicks all count.
  return (correction) => {
    queue = queue
      .then(() => correct(correction))
      .catch((error: Error) => notify(error.message))
      .finally(() => byId("editor").removeAttribute("aria-busy"));
  };
}
