import { XMLParser, XMLValidator } from "fast-xml-parser";
import { LexiconError, LIMITS } from "../formats.js";
import { createLineFinder } from "./lines.js";

export interface XmlElement {
  /** Without its prefix, as are the names of attributes. */
  name: string;
  line: number;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text, with references replaced. */
  text: string;
}

/** As fast-xml-parser gives it: one key for the name, whose value is the content, and `:@` for the attributes. */
type ParsedNode = Record<string | symbol, unknown>;

const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!ENTITY|<[^!?<>][^<>]*>/gs;
const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** Runs before the parser, so that neither entities nor nesting can cost time or memory. */
function checkLimits(source: string, fail: (message: string, offset: number) => never): void {
  if (source.length > LIMITS.xmlLength) fail(`more than ${LIMITS.xmlLength} characters of XML. Split the file.`, 0);
  let depth = 0;
  for (const { 0: tag, index } of source.matchAll(MARKUP)) {
    if (tag === "<!ENTITY") fail("this declares an entity, and those are not expanded. Write its text out.", index);
    if (tag.length > LIMITS.rowLength && tag[1] !== "!")
      fail(`a tag of over ${LIMITS.rowLength} characters. Shorten it.`, index);
    if (tag[1] !== "!" && !tag.endsWith("/>")) depth += tag[1] === "/" ? -1 : 1;
    if (depth > LIMITS.depth) fail(`elements nest more than ${LIMITS.depth} deep. Close or flatten them.`, index);
  }
}

function replaceReferences(text: string, line: number): string {
  return text.replace(/&(#?\w+);/g, (reference, name: string) => {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
    const char = code <= 0x10ffff ? String.fromCodePoint(code) : PREDEFINED.get(name);
    if (char === undefined)
      throw new LexiconError(`XML does not define ${reference} Write the character itself.`, line);
    return char;
  });
}

function parseNodes(source: string): ParsedNode[] {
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
  const malformed = (cause: string, line: number): LexiconError =>
    new LexiconError(
      `this is not well-formed XML: ${cause.slice(0, 200).replace(/\s+/g, " ").replace(/\.$/, "")}. Mend the markup.`,
      line,
    );
  const verdict = XMLValidator.validate(source);
  if (verdict !== true) throw malformed(verdict.err.msg, verdict.err.line || 1);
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
  checkLimits(source, (message, offset) => {
    throw new LexiconError(message, lineAt(offset));
  });
  const position = XMLParser.getMetaDataSymbol() as symbol;

  const build = (name: string, line: number, nodes: ParsedNode[], given: object = {}): XmlElement => {
    const attributes = Object.entries(given).map(([key, value]) => [key, replaceReferences(`${value}`, line)]);
    const element: XmlElement = { name, line, attributes: Object.fromEntries(attributes), children: [], text: "" };
    for (const node of nodes) {
      const key = Object.keys(node).find((one) => one !== ":@") ?? "";
      const content = node[key];
      if (!Array.isArray(content)) element.text += replaceReferences(`${content}`, line);
      else if (key === "#cdata") element.text += content[0]?.["#text"] ?? "";
      else {
        const start = (node[position] as { startIndex?: number } | undefined)?.startIndex ?? 0;
        element.children.push(build(key, lineAt(start), content, node[":@"] as object | undefined));
      }
    }
    return element;
  };
  const [root, second] = build("", 1, parseNodes(source)).children;
  if (second)
    throw new LexiconError("a second root element starts here. Give each document a file of its own.", second.line);
  return root;
}
