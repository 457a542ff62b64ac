import { configure } from "../../runtime/configure.js";
import type { Model } from "../../runtime/model.js";
import { pipelineOf } from "../../runtime/options/pipeline.js";
import type { Edit, Rewriter } from "../../runtime/options/rewrite.js";
import { ESCAPE, TERMINAL_CODE, withoutTerminalCodes } from "../../text/terminal-codes.js";

/** The edits that `rewrite` makes to the line without its codes, moved to their places, and edits that delete the codes. */
function editsAroundCodes(line: string, rewrite?: Rewriter): Edit[] {
  const codes = Array.from(line.matchAll(TERMINAL_CODE), ({ 0: code, index }) => ({
    start: index,
    end: index + code.length,
    text: "",
  }));
  const edits: Edit[] = [];
  let [next, shift] = [0, 0];
  const pass = (): Edit => {
    shift += codes[next].end - codes[next].start;
    return codes[next++];
  };
  for (const { start, end, text } of rewrite?.(withoutTerminalCodes(line)) ?? []) {
    while (next < codes.length && codes[next].start <= start + shift) edits.push(pass());
    const from = start + shift;
    while (next < codes.length && codes[next].start < end + shift) pass();
    edits.push({ start: from, end: end + shift, text });
  }
  return edits.concat(codes.slice(next));
}

/** For output with places in the input, from which terminal codes cannot just be taken: a model that reads past them. */
export function skippingCodes(model: Model): Model {
  const { normalize, numbers } = pipelineOf(model).options;
  const rewrite = normalize || numbers;
  return configure(model, {
    normalize: (line) => (line.includes(ESCAPE) ? editsAroundCodes(line, rewrite) : (rewrite?.(line) ?? [])),
  });
}
