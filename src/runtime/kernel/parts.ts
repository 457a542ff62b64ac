// Splits a word that is not listed into prefixes, stems, links and suffixes. The result becomes an entry of the word
// list, so each word is split once. The search starts at the word's end, since a suffix may restore letters before it.
import { MAX_PIECE, MAX_SPLIT } from "../table/format.js";
import {
  AFFIX_GROUPS,
  CONTINUED,
  DRAFT,
  FIRST_UNIT,
  IS_WORD,
  SEVERAL,
  SILENT,
  TRIED,
  UNITS,
  WORD,
  WORDS,
} from "./layout.js";
import { allocate, bucketOf, clear, push, pushAll, sizeOf } from "./memory.js";
import { copy, isSame, setWord, wordAt } from "./platform.js";
import { addEntry, itemOf, spread, unfold } from "./word-list.js";

/** The host gives: lists of affixes by their last letter, the shortest stem, and by unit whether it is a listed word. */
const SHORTEST = 4;
const WORD_UNITS = 8;
/** The lists of letters that affixes restore, of which the first is empty. */
const RESTORATIONS = 12;
/** The word at hand: its nodes and the room for them, a number of its own, its tokens, and their keys. */
const NODES = 16;
const NODES_SIZE = 20;
const SERIAL = 24;
const TOKENS = 28;
const KEYS = 32;

/** An affix is a role, a list of letters, the place among the restorations of what it restores, and a slot. */
const LETTERS = 4;
const RESTORES = 8;
const SLOT = 12;
const AFFIX = 16;

/** Roles, as in format.ts. Where a suffix may stand, so may a stem, and where a link may, so may a prefix. */
const PREFIX = 0;
const LINK = 1;
const SUFFIX = 2;
const STEM = 3;

/** A node is a serial, then the best pieces for a start of the word: their cost, the last piece, and the node before. */
const COST = 4;
const SIZE = 8;
const SLOTS = 12;
const SLOTS_END = 16;
const BEFORE = 20;
const NODE = 24;
/** A piece costs more than all stems, and a stem more than its letters gain. */
const PIECE_COST = 1 << 21;
const STEM_COST = 1 << 11;
const NO_SPLIT = 0x7fffffff;

function offer(node: number, before: number, cost: number, size: number, slots: number, slotsSize: number): void {
  cost += wordAt(before + COST);
  if (wordAt(before + COST) === NO_SPLIT || cost > wordAt(node + COST)) return;
  if (cost === wordAt(node + COST) && size <= wordAt(node + SIZE)) return;
  setWord(node + COST, cost);
  setWord(node + SIZE, size);
  setWord(node + SLOTS, slots);
  setWord(node + SLOTS_END, slots + slotsSize);
  setWord(node + BEFORE, before);
}

/** The node for the first `size` bytes of the word, whose last piece has a role and gets back some letters. */
function search(parts: number, size: number, role: number, restores: number): number {
  const node = wordAt(parts + NODES) + NODE * ((size >> 2) * sizeOf(wordAt(parts + RESTORATIONS)) + restores + role);
  if (wordAt(node) === wordAt(parts + SERIAL)) return node;
  setWord(node, wordAt(parts + SERIAL));
  setWord(node + COST, size === 0 && role <= LINK ? 0 : NO_SPLIT);
  if (size === 0) return node;
  const restored = wordAt(wordAt(parts + RESTORATIONS) + restores);
  const more = sizeOf(restored);
  const end = wordAt(parts + KEYS) + size;
  const group = wordAt(wordAt(parts) + WORD * (wordAt((more > 0 ? restored + more : end) - WORD) & (AFFIX_GROUPS - 1)));
  for (let affix = group; affix < group + sizeOf(group); affix += AFFIX) {
    const own = wordAt(affix);
    const letters = wordAt(affix + LETTERS);
    const taken = sizeOf(letters) - more;
    if ((own !== role && (own !== PREFIX || role !== LINK)) || taken > size || taken < (own === LINK ? 0 : WORD))
      continue;
    if (!isSame(letters, end - taken, taken) || !isSame(letters + taken, restored, more)) continue;
    const before = search(parts, size - taken, own === LINK ? STEM : own, wordAt(affix + RESTORES));
    offer(node, before, taken > 0 ? PIECE_COST : 0, taken, affix + SLOT, WORD);
  }
  for (let taken = WORD; role > LINK && taken <= Math.min(size, WORD * MAX_PIECE - more); taken += WORD) {
    if (taken + more < wordAt(parts + SHORTEST)) continue;

    const set = wordAt(wordAt(wordAt(parts + TOKENS) + size - taken) + WORDS);
    unfold(set);
    copy(DRAFT, end - taken, taken);
    copy(DRAFT + taken, restored, more);
    const length = taken + more;
    const entry = wordAt(bucketOf(set, DRAFT, DRAFT + length));
    if (entry === 0 || (wordAt(entry + length) & (IS_WORD | TRIED)) !== IS_WORD) continue;
    const before = search(parts, size - taken, LINK, 0);
    offer(node, before, PIECE_COST + STEM_COST - (length >> 2), taken, entry + length + WORD, length);
  }
  return node;
}

/** Gives the entry for the tokens between two addresses, which is a word if they can be split. */
export function splitWord(parts: number, set: number, start: number, stop: number, toKeys: number): number {
  if (stop - start > WORD * MAX_SPLIT) return 0;
  const size = NODE * (((stop - start) >> 2) + 1) * sizeOf(wordAt(parts + RESTORATIONS));
  if (size > wordAt(parts + NODES_SIZE)) {
    setWord(parts + NODES, allocate(2 * size));
    setWord(parts + NODES_SIZE, 2 * size);
  }
  setWord(parts + SERIAL, wordAt(parts + SERIAL) + 1);
  setWord(parts + TOKENS, start);
  setWord(parts + KEYS, start + toKeys);
  let node = search(parts, stop - start, SUFFIX, 0);
  const isSplit = wordAt(node + COST) !== NO_SPLIT;
  const flags = addEntry(set, start + toKeys, stop + toKeys, isSplit ? IS_WORD | TRIED : TRIED);
  // The phones of a link without letters go with the piece before it.
  for (let at = stop - start, link = SILENT; isSplit && at > 0; node = wordAt(node + BEFORE)) {
    clear(UNITS);
    for (let slot = wordAt(node + SLOTS); slot < wordAt(node + SLOTS_END); slot += WORD) pushPhones(wordAt(slot));
    pushPhones(link);
    link = wordAt(node + SIZE) === 0 ? wordAt(wordAt(node + SLOTS)) : SILENT;
    at -= wordAt(node + SIZE);
    spread(set, flags + WORD + at, wordAt(node + SIZE));
  }
  return flags - (stop - start);
}

function pushPhones(slot: number): void {
  if ((slot & SEVERAL) !== 0) pushAll(UNITS, slot & -WORD);
  else if ((slot & -WORD) !== SILENT) push(UNITS, slot & -WORD);
}

/** Whether the machine's own choice stands: a listed word that it holds, or a target across an edge of this word. */
export function isTaken(parts: number, first: number, after: number): boolean {
  return ((first | after) & CONTINUED) !== 0 || itemOf(wordAt(parts + WORD_UNITS), (first - FIRST_UNIT) >>> 2, 0) !== 0;
}
