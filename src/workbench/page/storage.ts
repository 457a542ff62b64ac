/**
 * What outlives a reload. Text is kept for the tab alone. A lexicon is too large for that, and goes to a database that
 * holds the last one; the tab keeps its id. A browser may refuse either, and then the page just starts afresh.
 */
import type { LexiconFile } from "../protocol.js";

const DATABASE = "rulec-workbench";
const STORE = "lexicon";

/** Each run of the command has a path of its own, and must not get the edits of another. */
const keyOf = (name: string): string => `${location.pathname} ${name}`;

export function keep(name: string, value: unknown): void {
  try {
    sessionStorage.removeItem(keyOf(name));
    if (value !== undefined) sessionStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // The storage is full or forbidden.
  }
}

export function recall<Value>(name: string): Value | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(name)) ?? "");
  } catch {
    return undefined;
  }
}

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function openStore(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  const request = indexedDB.open(DATABASE);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  return (await resultOf(request)).transaction(STORE, mode).objectStore(STORE);
}

export async function keepLexicon(lexicon: LexiconFile): Promise<void> {
  keep(STORE, lexicon.id);
  await openStore("readwrite")
    .then((store) => resultOf(store.put(lexicon, STORE)))
    .catch(() => undefined);
}

/** The database may by now hold the lexicon of another tab, which stays. */
export async function forgetLexicon({ id }: LexiconFile): Promise<void> {
  keep(STORE, undefined);
  await openStore("readwrite")
    .then(async (store) => {
      const kept = await resultOf<LexiconFile | undefined>(store.get(STORE));
      if (kept?.id === id) await resultOf(store.delete(STORE));
    })
    .catch(() => undefined);
}

export async function recallLexicon(): Promise<LexiconFile | undefined> {
  const id = recall<number>(STORE);
  if (id === undefined) return undefined;
  const lexicon = await openStore("readonly")
    .then((store) => resultOf<LexiconFile | undefined>(store.get(STORE)))
    .catch(() => undefined);
  return lexicon?.id === id ? lexicon : undefined;
}
