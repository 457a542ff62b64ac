import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

/** Colours only: what a line means is for the compiler to say. */
interface LineState {
  part: "pattern" | "phones" | "test" | "mapping" | "setting";
}

/** The second group of keywords may also start a target, as in `word s -> …`. */
const KEYWORD =
  /^((class|fold|lookalike|include|language|test|stage|allow)(?=\s)(?!\s*(->|→))|(words?|case|notation|nuclei|onsets|prefix|suffix|link|stems)(?=\s)(?![^=/]*(->|→)))/;
/** A quoted phone, or a phone as far as a class or a comment. */
const PHONE = /^("\S+"|((?!\/\/|<[^\s<>]+>)\S)+)/;
const PART_AFTER: Record<string, LineState["part"]> = {
  class: "mapping",
  fold: "mapping",
  lookalike: "mapping",
  test: "test",
  word: "test",
  prefix: "test",
  suffix: "test",
  link: "test",
  nuclei: "phones",
  onsets: "phones",
};

function token(stream: StringStream, state: LineState): string | null {
  if (stream.sol()) state.part = "pattern";
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.string.slice(0, stream.pos).trim() === "" && stream.match(KEYWORD)) {
    state.part = PART_AFTER[stream.current()] ?? "setting";
    return "keyword";
  }
  if (state.part === "phones") {
    if (stream.match(/^<[^\s<>]+>/)) return "className";
    if (!stream.match(/^\/(?=\s|$)/)) return stream.match(PHONE) ? "string" : skip(stream);
    state.part = "pattern";
    return "operator";
  }
  if (state.part === "setting") return skip(stream);
  if (stream.match(state.part === "test" ? "=" : /^(->|→)/)) {
    if (state.part !== "mapping") state.part = "phones";
    return "operator";
  }
  if (state.part === "test") return skip(stream);
  if (state.part === "pattern" && stream.match("/")) return "operator";
  if (stream.match(/^\\(u\{\w*\}|.)/)) return "escape";
  if (stream.match(/^<[^\s<>]+>/)) return "className";
  return stream.match(/^(\{[\d,]+\}|\[\^|[#~()[\]|?*+_=∅])/) ? "operator" : skip(stream);
}

function skip(stream: StringStream): null {
  stream.next();
  return null;
}

export const ruleHighlighting = (): Extension => [
  StreamLanguage.define<LineState>({
    startState: () => ({ part: "pattern" }),
    token,
    languageData: { commentTokens: { line: "//" } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--muted)" },
      { tag: tags.keyword, color: "var(--keyword)", fontWeight: "600" },
      { tag: tags.operator, color: "var(--keyword)" },
      { tag: tags.string, color: "var(--accent)" },
      { tag: [tags.className, tags.escape], color: "var(--warning)" },
    ]),
  ),
];
