import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic, Span } from "../../../rules/model.js";
import type { ClassSummary } from "../../protocol.js";
import { classCompletion } from "./completion.js";
import { ruleHighlighting } from "./highlight.js";

export interface Editor {
  text(): string;
  /** Starts another document, with no history. */
  open(source: string): void;
  /** An edit that one undo takes back. The same text is no edit. */
  replace(source: string): void;
  /** Writes at the cursor. */
  type(text: string): void;
  offer(classes: ClassSummary[]): void;
  mark(diagnostics: Diagnostic[]): void;
  showLine(line: number): void;
  focus(): void;
}

const SURFACE = { backgroundColor: "var(--panel)", color: "var(--text)", borderColor: "var(--line)" };
const THEME = {
  "&": { height: "100%", fontSize: "14px" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-2px" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
  ".cm-content": { caretColor: "var(--text) !important" },
  ".cm-gutters": { ...SURFACE, color: "var(--muted)" },
  ".cm-activeLine, .cm-activeLineGutter": { backgroundColor: "var(--wash)" },
  ".cm-tooltip, .cm-panels, .cm-textfield": SURFACE,
  ".cm-button": { ...SURFACE, backgroundImage: "none" },
  ".cm-completionDetail": { fontStyle: "normal", opacity: "0.7" },
  ".cm-diagnostic": { fontFamily: "var(--sans)", maxWidth: "36em" },
};

const lineAt = (doc: Text, line: number): ReturnType<Text["line"]> => doc.line(Math.max(1, Math.min(line, doc.lines)));

/** Spans count code points, and the editor UTF-16 units. */
function rangeOf(doc: Text, { line, column, length }: Span): { from: number; to: number } {
  const { from, text } = lineAt(doc, line);
  const offset = (points: number): number => from + [...text].slice(0, points).join("").length;
  return { from: offset(column - 1), to: offset(column - 1 + length) };
}

/** Leaving out what two texts share at their ends lets an undo go to the place that changed. */
function changeBetween(old: string, next: string): { from: number; to: number; insert: string } {
  const shared = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === next[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  return { from: head, to: old.length - tail, insert: next.slice(head, next.length - tail) };
}

/** The list of problems takes its room from the editor, and must not hide the line that is being typed. */
function keepCursorInSight(view: EditorView): void {
  let lastBottom = 0;
  new ResizeObserver(() => {
    const { bottom } = view.dom.getBoundingClientRect();
    const { head } = view.state.selection.main;
    const cursor = view.coordsAtPos(head);
    if (cursor && cursor.bottom > bottom && cursor.top < lastBottom)
      view.dispatch({ effects: EditorView.scrollIntoView(head) });
    lastBottom = bottom;
  }).observe(view.dom);
}

export function createEditor(host: HTMLElement, onEdit: () => void): Editor {
  let classes: ClassSummary[] = [];
  // The text is asked for several times after each key, and joining a long file takes time.
  const texts = new WeakMap<Text, string>();
  const extensions = [
    lineNumbers(),
    lintGutter(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    history(),
    search({ top: true }),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    ruleHighlighting(),
    classCompletion(() => classes),
    EditorView.theme(THEME),
    EditorView.contentAttributes.of({ "aria-label": "Rules" }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  // In a shadow root CodeMirror adopts its style sheets, so the security policy need not allow inline styles.
  const root = host.attachShadow({ mode: "open" });
  const view = new EditorView({ root, parent: root, extensions });
  keepCursorInSight(view);
  return {
    text() {
      const { doc } = view.state;
      const text = texts.get(doc) ?? doc.toString();
      texts.set(doc, text);
      return text;
    },
    type(text) {
      view.dispatch(view.state.replaceSelection(text), { scrollIntoView: true, userEvent: "input.type" });
      view.focus();
    },
    offer(next) {
      classes = next;
    },
    open(doc) {
      view.setState(EditorState.create({ doc, extensions }));
      view.dispatch({ effects: EditorView.scrollIntoView(0) });
    },
    replace(source) {
      const old = view.state.doc.toString();
      if (source !== old)
        view.dispatch({ changes: changeBetween(old, source), annotations: isolateHistory.of("full") });
    },
    mark(diagnostics) {
      const marks = diagnostics.map(({ severity, message, remedy, span }) => ({
        ...rangeOf(view.state.doc, span),
        severity,
        message: `${message}\n${remedy}`.trim(),
      }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    showLine(line) {
      const { from } = lineAt(view.state.doc, line);
      view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    },
    focus: () => view.focus(),
  };
}
