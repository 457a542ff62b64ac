/** Replacements for phones or their parts. */
export type SymbolMap = ReadonlyMap<string, string> | Readonly<Record<string, string>>;

/** Gives a function that rewrites a phone, the longest known part first. What the map lacks stays. */
export function createSymbolMapper(symbols: SymbolMap): (phone: string) => string {
  const pairs: [string, string][] = symbols instanceof Map ? [...symbols] : Object.entries(symbols);
  const map = new Map(pairs.map(([from, to]) => [from.normalize("NFD"), to]));
  return (phone) => {
    const parts = phone.normalize("NFD");
    let result = "";
    for (let at = 0; at < parts.length; ) {
      let end = parts.length;
      while (end > at + 1 && !map.has(parts.slice(at, end))) end--;
      result += map.get(parts.slice(at, end)) ?? parts[at];
      at = end;
    }
    return result.normalize();
  };
}
