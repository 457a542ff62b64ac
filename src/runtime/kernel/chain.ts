// A chain is the composition of some links, each of which reads what the one before writes. A state of a chain is the
// list of their states. Only the states and cells that a text uses are ever made.
import { arcCell } from "./arcs.js";
import {
  ARCS,
  ARENA,
  EARLIER_CELL,
  INPUTS_LEFT,
  ITEMS,
  LINK_DEPTH,
  NEXT_OWNER,
  ORIGIN,
  OUTPUT,
  POOLED,
  RESULT,
  RESULT_END,
  SCRATCH,
  SCRATCH_END,
  STATELESS,
  STORE,
  TARGET,
  WORD,
  WORDS,
} from "./layout.js";
import { overflow, setWord, wordAt } from "./platform.js";
import { addCell, addStore, addTo, allocate, endOf, find, hostedCell, listOf, push } from "./store.js";
import { wordCell } from "./words.js";

/** The most inputs that links may take for one of the chain. Stages that each multiply their input would never end. */
const MAX_INPUTS = 10_000_000;

/** The fields of a link: its kind, the next link, the state that it is in, and its machine, matcher or other store. */
const KIND = 0;
const NEXT_LINK = 4;
const LINK_STATE = 8;
const TABLE = 12;
/** After the store of a chain's cells and states: its first link, and the store of its outputs. */
const FIRST_LINK = 40;
const OUTPUT_STORE = 44;

/** A chain is built from its end. */
export function addLink(kind: number, table: number, next: number): number {
  const link = allocate(TABLE + WORD);
  setWord(link + KIND, kind);
  setWord(link + TABLE, table);
  setWord(link + NEXT_LINK, next);
  return link;
}

export function addChain(firstLink: number): number {
  const chain = addStore(OUTPUT_STORE + WORD);
  setWord(chain + FIRST_LINK, firstLink);
  setWord(chain + OUTPUT_STORE, addStore(STORE));
  return chain;
}

/** The state that the links are in. For a new chain, that is its start. */
export function stateOf(chain: number): number {
  setWord(SCRATCH_END, SCRATCH);
  for (let link = wordAt(chain + FIRST_LINK); link !== 0; link = wordAt(link + NEXT_LINK))
    if (wordAt(link + KIND) !== STATELESS) push(wordAt(link + LINK_STATE));
  const end = wordAt(SCRATCH_END);
  setWord(SCRATCH_END, SCRATCH);
  return listOf(chain, SCRATCH, end, -NEXT_OWNER);
}

function feed(link: number, input: number): void {
  const kind = wordAt(link + KIND);
  const state = wordAt(link + LINK_STATE);
  const next = wordAt(link + NEXT_LINK);
  // What is no class goes past a machine's arcs, to the link that keeps its queue.
  if (kind === ARCS && input < 0) {
    feed(next, input);
    return;
  }
  addTo(INPUTS_LEFT, -1);
  if (wordAt(INPUTS_LEFT) < 0) overflow();
  let cell = 0;
  if (kind === ARCS) cell = arcCell(wordAt(link + TABLE), state, input);
  else if (kind === WORDS) cell = wordCell(wordAt(link + TABLE), state, input);
  else cell = hostedCell(wordAt(link + TABLE), state, input);
  setWord(link + LINK_STATE, wordAt(cell + TARGET));
  const output = wordAt(cell + OUTPUT);
  for (let at = output + ITEMS, end = endOf(output); at < end; at += WORD) {
    if (next !== 0) feed(next, wordAt(at));
    else if (wordAt(RESULT_END) === ARENA) overflow();
    else {
      setWord(wordAt(RESULT_END), wordAt(at));
      addTo(RESULT_END, WORD);
    }
  }
}

export function addChainCell(chain: number, state: number, input: number): number {
  let item = state + ITEMS;
  for (let link = wordAt(chain + FIRST_LINK); link !== 0; link = wordAt(link + NEXT_LINK)) {
    if (wordAt(link + KIND) === STATELESS) continue;
    setWord(link + LINK_STATE, wordAt(item));
    item += WORD;
  }
  // An error may have left these anywhere.
  setWord(SCRATCH_END, SCRATCH);
  setWord(LINK_DEPTH, 0);
  setWord(RESULT_END, RESULT);
  setWord(INPUTS_LEFT, MAX_INPUTS);
  feed(wordAt(chain + FIRST_LINK), input);
  const target = stateOf(chain);
  const output = listOf(wordAt(chain + OUTPUT_STORE), RESULT, wordAt(RESULT_END), -POOLED);
  const cell = addCell(chain, state, input, target, output, -EARLIER_CELL);
  if (wordAt(target + ORIGIN) === 0) setWord(target + ORIGIN, cell);
  return cell;
}

export function chainCell(chain: number, state: number, input: number): number {
  const known = find(chain, state, input);
  return known !== 0 ? known : addChainCell(chain, state, input);
}
