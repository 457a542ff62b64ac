// The Unicode data of the C runtime, taken from this version of Node so that both runtimes agree.

/** In the order of their bits in bindings/c/src/base.h. */
const PROPERTIES = [
  /\p{L}/u,
  /\p{M}/u,
  /\p{Lu}/u,
  /\p{Lt}/u,
  /\p{Ll}/u,
  /\p{Lo}/u,
  /\p{N}/u,
  /\p{P}/u,
  /\p{Cf}/u,
].concat([/[\p{Cf}\p{DI}]/u, /\p{Zs}/u, /\s/u, /\p{Emoji}/u]);

/** Up to here, through Greek, properties need no search. */
const LATIN_END = 0x400;
const HANGUL = /[가-힣]/;
const codesOf = (text: string): number[] => [...text].map((char) => char.codePointAt(0) as number);

function* characters(): Generator<[code: number, char: string]> {
  for (let code = 0; code < 0x110000; code++) yield [code, String.fromCodePoint(code)];
}

/** Node does not tell a mark's combining class, but it tells which of two comes first. */
function combiningRanks(): Map<string, number> {
  const isAfter = (one: string, other: string): boolean => (one + other).normalize("NFD") !== one + other;
  const marks = [...characters()]
    .map(([, char]) => char)
    .filter((char) => /\p{M}/u.test(char) && char === char.normalize("NFD"))
    .filter((char) => isAfter(char, "\u0334") || isAfter("\u0345", char))
    .sort((a, b) => Number(isAfter(a, b)) - Number(isAfter(b, a)));
  let rank = 1;
  return new Map(marks.map((mark, at) => [mark, at > 0 && isAfter(mark, marks[at - 1]) ? ++rank : rank]));
}

/** But for LATIN and POOL, each table is pairs of numbers, sorted by the first. */
export function unicodeTables(): Record<string, number[]> {
  const ranks = combiningRanks();
  const tables = { LATIN: [], PROPERTIES: [], SMALL: [], CANONICAL: [], COMPATIBLE: [], COMPOSED: [] } as Record<
    string,
    number[]
  >;
  const composed: number[][] = [];
  const pool: number[] = [];
  const stored = (text: string): number =>
    (pool.push(...codesOf(text)) - codesOf(text).length) * 32 + codesOf(text).length;
  for (const [code, char] of characters()) {
    const bits = PROPERTIES.reduce(
      (sum, pattern, bit) => sum + (Number(pattern.test(char)) << bit),
      (ranks.get(char) ?? 0) << 16,
    );
    if (code < LATIN_END) tables.LATIN.push(bits);
    if (bits !== tables.PROPERTIES.at(-1)) tables.PROPERTIES.push(code, bits);
    if (char.toLowerCase() !== char) tables.SMALL.push(code, codesOf(char.toLowerCase())[0]);
    const [canonical, compatible] = [char.normalize("NFD"), char.normalize("NFKD")];
    if (HANGUL.test(char)) continue;
    if (canonical !== char) tables.CANONICAL.push(code, stored(canonical));
    if (compatible !== canonical) tables.COMPATIBLE.push(code, stored(compatible));
    const parts = [...canonical];
    const base = codesOf(parts.slice(0, -1).join("").normalize());
    if (base.length === 1 && canonical.normalize() === char)
      composed.push([base[0], codesOf(canonical).at(-1) as number, code]);
  }
  // A base has one entry: where its pairs of a mark and a result are.
  for (const base of new Set(composed.sort((a, b) => a[0] - b[0]).map(([first]) => first))) {
    const pairs = composed.filter(([first]) => first === base).flatMap(([, ...pair]) => pair);
    tables.COMPOSED.push(base, (pool.push(...pairs) - pairs.length) * 32 + pairs.length / 2);
  }
  return { ...tables, POOL: pool };
}
