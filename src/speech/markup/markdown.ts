// Markdown as it arrives. micromark parses only whole texts, so the source is taken in units: up to the end of a line or
// a sentence at which nothing is left open. Each unit is parsed after a stub of the block that it continues. Units
// depend on the source alone, and never on where its pieces were cut.
import { parse, postprocess, preprocess } from "micromark";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTable } from "micromark-extension-gfm-table";
import type { Event, Extension, Token } from "micromark-util-types";
import { maskPhoneLinks, runsOf } from "./markdown-text.js";
import type { Markup, Run } from "./markup.js";

/** A mark that stays open for longer than this is text. */
const MAX_UNIT = 20_000;
/** Past this, a unit that is still open is parsed again only when it has doubled. */
const SHORT_UNIT = 1000;

/** A line's end, or a sentence's, which the number of a list item is not. */
const BOUNDARY = /\r\n|\r(?=[\s\S])|\n|[.!?…](?<!(?:^|[\r\n])[ \t>]{0,20}\d{1,9}\.)["'”’»)*_]{0,8} /g;
/** How far a boundary may start before the text that completes it. */
const BOUNDARY_LENGTH = 10;
/** Text that may yet become a mark. */
const OPENER = /`|\[(?![^[\]]*\])|\][([](?![^\]]*\])|(?:\*|~~|<|(?<![\p{L}\d_])_)(?!\s)/u;

/** Without the last two constructs, indentation means nothing, and HTML is only ever tags within text. */
const extensions = (): Extension[] => [
  gfmTable(),
  gfmStrikethrough({ singleTilde: false }),
  { disable: { null: ["codeIndented", "htmlFlow"] } },
];

/** A mark that came to nothing is a token of its own. Here it is one with the text around it. */
function eventsOf(text: string): Event[] {
  const events: Event[] = [];
  const parser = parse({ extensions: extensions() }).document();
  for (const event of postprocess(parser.write(preprocess()(text, undefined, true)))) {
    const [[kind, token], last] = [event, events.at(-1)?.[1]];
    if (token.type !== "data") events.push(event);
    else if (last?.type === "data") last.end = token.end;
    else if (kind === "enter") events.push(event);
  }
  return events;
}

const BLOCKS = ["paragraph", "atxHeading", "setextHeading", "codeFenced", "table", "thematicBreak", "definition"];

/** A text that leaves the parser as `text` does, or `undefined` if what follows may still change its meaning. */
function stubFor(text: string, events: Event[]): string | undefined {
  const tokens = events.flatMap(([kind, token]) => (kind === "enter" ? [token] : []));
  const block = tokens.findLast(({ type }) => BLOCKS.includes(type));
  const endsLine = /[\r\n]$/.test(text);
  if (!block) return endsLine ? "" : undefined;
  const within = (type: Token["type"]): Token[] =>
    tokens.filter((token) => token.type === type && token.start.offset >= block.start.offset);
  const fromLineStart = text.slice(text.slice(0, block.start.offset).search(/[^\r\n]*$/));
  const prefix = fromLineStart.slice(0, block.start.offset - text.length);
  const lines = (count: number): string => `${fromLineStart.split(/\r\n?|\n/, count).join("\n")}\n`;

  if (block.type === "codeFenced" && endsLine) return within("codeFencedFence").length > 1 ? "" : lines(1);
  if (/(\r\n|\r(?!\n)|\n)[^\r\n]*[\r\n]/.test(text.slice(block.end.offset))) return "";
  if (endsLine && block.type !== "paragraph") return block.type === "table" ? lines(2) : "";
  if (block.type !== "paragraph" && block.type !== "atxHeading") return undefined;

  const data = within("data");
  const textOf = (parts: Token[]): string =>
    parts.map(({ start, end }) => text.slice(start.offset, end.offset)).join("x");
  // A line with a bar is a table's head, if the next one says so.
  if (OPENER.test(`${textOf(data)} `) || textOf(data.filter(({ end }) => end.line === block.end.line)).includes("|"))
    return undefined;
  // An indented paragraph is in a list, whose next item may have any number.
  return `${prefix.replace(/^\s+$/, "- ")}${block.type === "atxHeading" ? "# " : ""}x${endsLine ? "\n" : " "}`;
}

/**
 * CommonMark, with GitHub's tables and strikethrough. A block, table row or line of code ends a sentence, and a comma
 * parts cells. `[Nguyen](/wˈɪn/)` gives phones; a target without a sign of the IPA does so only if the label is one
 * word that it does not repeat. In a stream, a sentence waits while a mark is open, up to its block's end or 20,000
 * characters.
 */
export const markdown: Markup = {
  open() {
    let [held, offset, stub] = ["", 0, ""];
    /** No unit ends before `searched`; the held text was last parsed up to `tried`. */
    let [searched, tried] = [0, 0];

    /** Gives the runs up to `end`, unless something is open there and may be waited for. */
    const take = (end: number, mayWait: boolean): Run[] => {
      const text = stub + held.slice(0, end).replace(/^\ufeff/, " ");
      const events = eventsOf(maskPhoneLinks(text));
      const next = stubFor(text, events);
      tried = end;
      if (next === undefined && mayWait) return [];
      const shift = offset - stub.length;
      const runs = runsOf(text, events, stub.length);
      [held, offset, stub, searched, tried] = [held.slice(end), offset + end, next ?? "x ", 0, 0];
      return runs.map((run) => ({ ...run, start: run.start + shift, end: run.end + shift }));
    };

    const takeUnits = (): Run[] => {
      const runs: Run[][] = [];
      for (const boundary = new RegExp(BOUNDARY); ; ) {
        boundary.lastIndex = searched;
        const text = held.slice(0, MAX_UNIT);
        if (boundary.test(text)) {
          searched = boundary.lastIndex;
          if (searched < SHORT_UNIT || searched >= 2 * tried) runs.push(take(searched, true));
        } else if (text.length === MAX_UNIT) runs.push(take(text.search(/\s\S{0,999}$/) + 1 || MAX_UNIT, false));
        else break;
      }
      searched = Math.max(searched, held.length - BOUNDARY_LENGTH);
      return runs.flat();
    };

    return {
      push(piece) {
        held += piece;
        return takeUnits();
      },
      end: () => take(held.length, false),
      done: () => offset,
    };
  },
};
