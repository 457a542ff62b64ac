/** Replacements for phones or their parts. */
export type SymbolMap = ReadonlyMap<string, string> | Readonly<Record<string, string>>;

/** Gives a function that rewrites a phone, the longest known part first. What the map lacks stays. */
export function createSymbolMapper(symbols: SymbolMap): (phone: string) => string {
  const pairs: [string, string][] = symbols instanceof Map ? [...symbols] : Object.entries(symbols);
  const map = new Map(pairs.map(([from, to]) => [from.normalize("NFD"), to]));
  const parts = [...map.keys()].filter(Boolean).sort((a, b) => b.length - a.length);
  const known = new RegExp(parts.map((part) => part.replace(/\W/g, "\\$&")).join("|"), "g");
  const replace = (part: string): string => (part && map.get(part)) ?? part;
  return (phone) => phone.normalize("NFD").replace(known, replace).normalize();
}
