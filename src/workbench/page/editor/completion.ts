import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { ClassSummary } from "../../protocol.js";

const OPEN_REFERENCE = /<[\p{L}\p{N}_-]*/u;
const REST_OF_REFERENCE = /^[\p{L}\p{N}_-]*>/u;

/** Offers the names of classes, with their first members, after `<`. */
export function classCompletion(classes: () => ClassSummary[]): Extension {
  function complete(context: CompletionContext): CompletionResult | null {
    const typed = context.matchBefore(OPEN_REFERENCE);
    if (!typed) return null;
    const { state, pos } = context;
    const rest = REST_OF_REFERENCE.exec(state.sliceDoc(pos, state.doc.lineAt(pos).to))?.[0] ?? "";
    const options = classes().map(
      ({ name, members }): Completion => ({
        label: name,
        detail: members,
        apply: (view, _, from, to) =>
          view.dispatch({
            changes: { from, to: to + rest.length, insert: `${name}>` },
            selection: { anchor: from + name.length + 1 },
            userEvent: "input.complete",
          }),
      }),
    );
    return { from: typed.from + 1, options };
  }
  return autocompletion({ override: [complete], icons: false });
}
