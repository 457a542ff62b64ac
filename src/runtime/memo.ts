/** Remembers what a function gave. With more than `limit` answers it starts afresh, which keeps memory bounded. */
export function memo<Value, Key = string>(work: (key: Key) => Value, limit = 1 << 17): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (known.size > limit) known.clear();
    return known.get(key) ?? (known.set(key, work(key)).get(key) as Value);
  };
}
