import { XMLParser, XMLValidator } from "fast-xml-parser";
import { LexiconError, LIMITS } from "../formats.js";
import { createLineFinder } from "./lines.js";

export interface XmlElement {
  /** Without its prefix, as are the names of attributes. */
  name: string;
  line: number;
  /** The place of its `<`. */
  start: number;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text, with references replaced. */
  text: string;
}

/** As fast-xml-parser gives it: one key for the name, whose value is the content, and `:@` for the attributes. */
type ParsedNode = Record<string | symbol, unknown>;

const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!ENTITY|<[^!?<>][^<>]*>|&#?\w+;/gs;
const REFERENCE = /&#?\w+;/g;
const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function charFor(reference: string): string | undefined {
  const name = reference.slice(1, -1);
  const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : PREDEFINED.get(name);
}

/** Runs before the parser, so that neither entities nor nesting can cost time or memory. Gives where the tags that stay open start. */
function checkLimits(source: string, fail: (message: string, offset: number) => never): number[] {
  if (source.length > LIMITS.xmlLength) fail(`more than ${LIMITS.xmlLength} characters of XML. Split the file.`, 0);
  const open: number[] = [];
  for (const { 0: tag, index } of source.matchAll(MARKUP)) {
    if (tag === "<!ENTITY") fail("this declares an entity, and those are not expanded. Write its text out.", index);
    if (tag.length > LIMITS.rowLength && tag[1] !== "!")
      fail(`a tag of over ${LIMITS.rowLength} characters. Shorten it.`, index);
    if (tag[1] === "!") continue;
    const unknown = tag.match(REFERENCE)?.find((reference) => charFor(reference) === undefined);
    if (unknown) fail(`XML does not define ${unknown} Write the character itself.`, index);
    if (tag[1] === "/") open.pop();
    else if (tag[0] === "<" && !tag.endsWith("/>")) open.push(index);
    if (open.length > LIMITS.depth) fail(`elements nest more than ${LIMITS.depth} deep. Close or flatten them.`, index);
  }
  return open;
}

export const replaceReferences = (text: string): string =>
  text.replace(REFERENCE, (reference) => charFor(reference) ?? reference);

function parseNodes(source: string, lineAt: (offset: number) => number, open: number[]): ParsedNode[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    ignoreDeclaration: true,
    ignorePiTags: true,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    cdataPropName: "#cdata",
  });
  const linesBefore = lineAt(0) - 1;
  const malformed = (cause: string, line: number): LexiconError =>
    new LexiconError(
      `this is not well-formed XML: ${cause.slice(0, 200).replace(/\s+/g, " ").replace(/\.$/, "")}. Mend the markup.`,
      linesBefore + line,
    );
  const verdict = XMLValidator.validate(source);
  if (verdict !== true) {
    const cause = verdict.err.msg
      .replace(/^Invalid '\[.*"(.*)"\s*\]' found/s, "Unclosed tag '$1'")
      .replace(/^char '&' is not expected/, "a lone & must be written &amp;")
      .replace(/in line (\d+), col \d+/, (_, line) => `in line ${linesBefore + +line}`);
    throw malformed(
      cause,
      cause.startsWith("Unclosed") ? lineAt(open.at(-1) ?? 0) - linesBefore : verdict.err.line || 1,
    );
  }
  try {
    return parser.parse(source);
  } catch (error) {
    throw malformed((error as Error).message, 1);
  }
}

/** The root element of a document whose lines end in line feeds. Nothing outside the text is ever read. */
export function parseXml(document: string): XmlElement | undefined {
  // Blank lines before the declaration are an error in XML, but a harmless one.
  const source = document.trimStart();
  const findLine = createLineFinder(document);
  const lineAt = (offset: number): number => findLine(offset + document.length - source.length);
  const open = checkLimits(source, (message, offset) => {
    throw new LexiconError(message, lineAt(offset));
  });
  const position = XMLParser.getMetaDataSymbol() as symbol;

  const build = (name: string, offset: number, nodes: ParsedNode[], given: object = {}): XmlElement => {
    const attributes = Object.entries(given).map(([key, value]) => [key, replaceReferences(`${value}`)]);
    const [line, start] = [lineAt(offset), offset + document.length - source.length];
    const element: XmlElement = {
      name,
      line,
      start,
      attributes: Object.fromEntries(attributes),
      children: [],
      text: "",
    };
    for (const node of nodes) {
      const key = Object.keys(node).find((one) => one !== ":@") ?? "";
      const content = node[key];
      if (!Array.isArray(content)) element.text += replaceReferences(`${content}`);
      else if (key === "#cdata") element.text += content[0]?.["#text"] ?? "";
      else {
        const { startIndex = 0 } = (node[position] ?? {}) as { startIndex?: number };
        element.children.push(build(key, startIndex, content, node[":@"] as object | undefined));
      }
    }
    return element;
  };
  const [root, second] = build("", 0, parseNodes(source, lineAt, open)).children;
  if (second)
    throw new LexiconError("a second root element starts here. Give each document a file of its own.", second.line);
  return root;
}
