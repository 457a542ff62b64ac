/** Remembers what a function gave. With more than `limit` answers it starts afresh, which keeps memory bounded. */
export function memo<Value>(work: (key: string) => Value, limit = 1 << 17): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (known.size > limit) known.clear();
    return known.get(key) ?? (known.set(key, work(key)).get(key) as Value);
  };
}
