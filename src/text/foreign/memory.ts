const MOST_ENTRIES = 1 << 15;
const LONGEST_KEY = 128;

/** A function that remembers its results, in bounded memory. */
export function remembering<Result>(compute: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    let result = known.get(key);
    if (result !== undefined) return result;
    result = compute(key);
    if (known.size === MOST_ENTRIES) known.clear();
    // A slice of a line would keep all the line's block alive, so the key is a copy.
    if (key.length <= LONGEST_KEY) known.set([...key].join(""), result);
    return result;
  };
}

/** A function that makes its result when it is first asked. */
export function lazily<Result>(make: () => Result): () => Result {
  let made: { result: Result } | undefined;
  return () => {
    made ??= { result: make() };
    return made.result;
  };
}
