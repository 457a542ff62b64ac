import type { Normalizer } from "../../text/normalize/normalizer.js";

/** The text of a `say-as`, in words or in a form that the normalizer cannot mistake. Other kinds stay as they are. */
export function sayAs(
  content: string,
  { "interpret-as": kind, format = "" }: Record<string, string | undefined>,
  normalizer?: Partial<Normalizer>,
): string {
  const text = content.trim().normalize();
  const read = (part: string, ...names: string[]): string | undefined =>
    names.map((name) => normalizer?.read?.(name, part)).find(Boolean);
  const oneByOne = (name: string) => (part: string) => ` ${read(part, name) ?? [...part].join(" ")} `;
  const isWhole = /^\d+$/.test(text);
  switch (kind) {
    case "characters":
    case "spell-out":
    case "verbatim":
    case "digits":
    case "telephone":
      return text
        .replace(/[-\s]+/g, " ")
        .replace(/\p{L}+/gu, oneByOne("letters"))
        .replace(/\d+/g, oneByOne("digits"))
        .trim();
    case "cardinal":
    case "number":
      return (isWhole && read(text, "numbering")) || text;
    case "ordinal":
      return (isWhole && read(text, "ordinal", "ordinal-masculine")) || text;
    case "date": {
      const fields = text.split(/[./-]/);
      const [year, month, day] = [..."ymd"].map((name) =>
        fields[format.replace(/(.)\1+/g, "$1").indexOf(name)]?.padStart(2, "0"),
      );
      return fields.length === 3 && /^\d{4}-\d\d-\d\d$/.test(`${year}-${month}-${day}`)
        ? `${year}-${month}-${day}`
        : text;
    }
    default:
      return text;
  }
}
