// A pass is written plainly and may be slow, because it is asked only once for each state and token. Its answer is kept
// as a cell, and walkers go from cell to cell by numbers alone. So a large table costs only what the text uses of it.

const BUCKETS = 1 << 16;
/** Sets the buckets of one token apart from those of the next. States that are met early stay close together. */
const SPREAD = 4099;
/** The fields of a cell, after the first, which is the cell before it in its bucket. Its output follows them. */
const STATE = 1;
const TOKEN = 2;
const NEXT_STATE = 3;
const END = 4;
const FIELDS = 5;

/** Remembers what a function gave. With more than `limit` answers it starts afresh, which keeps memory bounded. */
export function memo<Value, Key = string>(work: (key: Key) => Value, limit = Infinity): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (known.size > limit) known.clear();
    return known.get(key) ?? (known.set(key, work(key)).get(key) as Value);
  };
}

/** Gives each item a small number, as it is first met. */
export type Numbering<Item = string> = [idOf: (item: Item) => number, items: Item[]];

export function createNumbering<Item>(...first: Item[]): Numbering<Item> {
  const items: Item[] = [];
  const idOf = memo((item: Item) => items.push(item) - 1);
  first.map(idOf);
  return [idOf, items];
}

/** Takes a token in a state, adds numbers to `output`, and gives the next state. A line starts in state 0. */
export type Step = (state: number, token: number, output: number[]) => number;

/** Makes a step of a pure function over states of any kind, which get their numbers as they are met. */
export function numberStates<State>(
  start: State,
  work: (state: State, token: number, output: number[]) => State,
): Step {
  const [numberOf, states] = createNumbering(start);
  return (state, token, output) => numberOf(work(states[state], token, output));
}

/** Keeps the answers of a step at the end of `cells`, which must not be empty, and which several steps may share. */
export function remember(cells: number[], step: Step): Step {
  const buckets = new Int32Array(BUCKETS);
  return (state, token, output) => {
    const bucket = (state + token * SPREAD) & (BUCKETS - 1);
    for (let cell = buckets[bucket]; cell; cell = cells[cell]) {
      if (cells[cell + STATE] === state && cells[cell + TOKEN] === token) {
        for (let at = cell + FIELDS; at < cells[cell + END]; at++) output.push(cells[at]);
        return cells[cell + NEXT_STATE];
      }
    }
    let at = output.length;
    const next = step(state, token, output);
    const cell = cells.length;
    cells.push(buckets[bucket], state, token, next, cell + FIELDS + output.length - at);
    buckets[bucket] = cell;
    while (at < output.length) cells.push(output[at++]);
    return next;
  };
}
