import {
  CELL,
  CELL_OUTPUT,
  COLUMNS,
  HASH_FACTOR,
  HASH_SHIFT,
  HEAP,
  KEY_SHIFT,
  NO_COLUMN,
  PLACES,
  SPARE,
  SPARE_ENTRY,
  SPARE_HEAD,
} from "./layout.js";

/** The spare cell of a row and key; or if there is none, the empty one that it would take. */
export function findSpare(words: Int32Array, row: number, key: number): number {
  let entry = SPARE + SPARE_ENTRY * (Math.imul(row ^ (key << KEY_SHIFT), HASH_FACTOR) >>> words[HASH_SHIFT >> 2]);
  while (words[entry >> 2] !== 0 && (words[entry >> 2] !== row || words[(entry >> 2) + 1] !== key))
    entry += SPARE_ENTRY;
  return entry + SPARE_HEAD;
}

/** The fields of a cell in the list of all. EARLIER is the last cell of the same state before it. */
const EARLIER = 0;
const COLUMN = 1;
const KEY = 2;
const TARGET = 3;
const OUTPUT = 4;
const FIELDS = 5;

const MAX_CELLS = 500_000;
const GROWTH = 4;
/** The size of the hash table, in bits. */
const SPARE_BITS = { least: 15, most: 18 };
/** A new row starts SPACING.factor / √n cells after row n, within these bounds: the earlier a row, the fuller. */
const SPACING = { factor: 512, least: 5, most: 67 };
/** Packing looks for gaps this far before the last cell. */
const PACKING_REACH = 192;

/** The same numbers, in an array that has this index. */
function reaching(numbers: Int32Array, index: number): Int32Array {
  if (index < numbers.length) return numbers;
  const larger = new Int32Array(GROWTH * (index + COLUMNS));
  larger.set(numbers);
  return larger;
}

/**
 * Gives states their rows in the heap, and cells their places. Nobody knows which cells a new row will need, so it gets
 * room to grow. `pack` fits all rows into each other again, with no room left and no cell spare for lack of a place.
 */
export class Rows {
  /** By state; 0 if there was no room for it. */
  readonly ofState: number[] = [];
  /** By the place of a row, counted in cells. */
  private states: Int32Array = new Int32Array(0);
  private readonly lastCells: number[] = [];
  private list: Int32Array = new Int32Array(0);
  private readonly bytes: Uint8Array;
  private readonly words: Int32Array;
  private cellCount = 0;
  /** Where the next row starts, counted in cells. */
  private end = 0;
  private spareCount = 0;
  private spareSize = 0;

  constructor(buffer: ArrayBuffer) {
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.erase(SPARE_BITS.least);
  }

  get cells(): number {
    return this.cellCount;
  }

  /** How much of its room the fullest part has used, from 0 to 1. */
  get load(): number {
    return Math.max(this.cellCount / MAX_CELLS, this.end / PLACES, (2 * this.spareCount) / this.spareSize);
  }

  stateOfRow(row: number): number {
    return this.states[(row - HEAP) >> 3];
  }

  stateOfCell(cell: number): number {
    return this.stateOfRow(cell < SPARE ? cell - CELL * this.bytes[cell] : this.words[(cell - SPARE_HEAD) >> 2]);
  }

  /** For the next state. */
  addRow(): void {
    const state = this.lastCells.push(0) - 1;
    this.ofState.push(0);
    if (this.end >= PLACES) return;
    this.placeRow(state, this.end);
    this.end += Math.min(SPACING.most, Math.max(SPACING.least, SPACING.factor / Math.sqrt(state))) | 0;
  }

  /** False if there is no room. */
  addCell(state: number, column: number, key: number, target: number, output: number): boolean {
    if (this.ofState[target] === 0 || this.cellCount === MAX_CELLS || 2 * this.spareCount >= this.spareSize)
      return false;
    const cell = FIELDS * ++this.cellCount;
    this.list = reaching(this.list, cell + FIELDS);
    const { list } = this;
    list[cell + EARLIER] = this.lastCells[state];
    list[cell + COLUMN] = column;
    list[cell + KEY] = key;
    list[cell + TARGET] = target;
    list[cell + OUTPUT] = output;
    this.lastCells[state] = cell;
    this.placeCell(this.ofState[state], cell);
    return true;
  }

  forget(): void {
    this.erase(SPARE_BITS.least);
    this.ofState.length = this.lastCells.length = this.cellCount = 0;
  }

  /** Rows keep the order of first use, so the states of one rare word stay in one line of the cache. */
  pack(): void {
    const { list, lastCells } = this;
    const taken = new Uint8Array(PLACES + COLUMNS);
    const starts = new Uint8Array(PLACES);
    const places: number[] = [];
    let homeless = 0;
    let last = 0;
    for (let state = 0; state < lastCells.length; state++) {
      let place = Math.max(0, last - PACKING_REACH);
      for (; place < PLACES && (starts[place] || !this.fits(taken, place, lastCells[state])); ) place++;
      places.push(place);
      if (place === PLACES) continue;
      starts[place] = 1;
      last = Math.max(last, place);
      for (let cell = lastCells[state]; cell; cell = list[cell + EARLIER]) {
        if (list[cell + COLUMN] === NO_COLUMN) homeless++;
        else taken[place + list[cell + COLUMN]] = 1;
      }
    }
    // Unlikely, but packed rows could take more room than loose ones.
    if (places.includes(PLACES)) return;

    this.erase(Math.min(SPARE_BITS.most, Math.max(SPARE_BITS.least, Math.ceil(Math.log2(8 * homeless)))));
    for (let state = 0; state < places.length; state++) this.placeRow(state, places[state]);
    for (let state = 0; state < places.length; state++) {
      for (let cell = lastCells[state]; cell; cell = list[cell + EARLIER]) this.placeCell(this.ofState[state], cell);
    }
    this.end = last + COLUMNS;
  }

  private fits(taken: Uint8Array, place: number, lastCell: number): boolean {
    const { list } = this;
    for (let cell = lastCell; cell; cell = list[cell + EARLIER]) if (taken[place + list[cell + COLUMN]]) return false;
    return true;
  }

  private erase(spareBits: number): void {
    this.bytes.fill(0, HEAP, Math.min(SPARE, HEAP + CELL * (this.end + COLUMNS)));
    this.bytes.fill(0, SPARE, SPARE + SPARE_ENTRY * (this.spareSize + this.spareCount));
    this.words[HASH_SHIFT >> 2] = 32 - spareBits;
    this.spareSize = 1 << spareBits;
    this.end = this.spareCount = 0;
  }

  private placeRow(state: number, place: number): void {
    this.ofState[state] = HEAP + CELL * place;
    this.states = reaching(this.states, place);
    this.states[place] = state;
  }

  private placeCell(row: number, cell: number): void {
    const { list, words } = this;
    const column = list[cell + COLUMN];
    let address = row + CELL * column;
    if (column === NO_COLUMN || words[address >> 2] !== 0) {
      address = findSpare(words, row, list[cell + KEY]);
      words[(address - SPARE_HEAD) >> 2] = row;
      words[((address - SPARE_HEAD) >> 2) + 1] = list[cell + KEY];
      this.spareCount++;
    }
    words[address >> 2] = (this.ofState[list[cell + TARGET]] << 8) | column;
    words[(address + CELL_OUTPUT) >> 2] = list[cell + OUTPUT];
  }
}
