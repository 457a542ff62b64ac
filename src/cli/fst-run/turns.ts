/** The words of the threads' shared state. The carried start of a line follows them. */
const NEXT_TICKET = 0;
const READING = 1;
const WRITING = 2;
const LINES = 3;
const CARRIED = 4;
const AT_END = 5;
const LINE_IS_OPEN = 6;
const STATUS = 7;
const LINES_READ = 8;
const HEADER_BYTES = 36;

/** A turn mostly comes sooner than a sleeping thread can be woken. */
const SPIN_MILLISECONDS = 2;

const RUNNING = -1;
/** As a turn: no thread will get one again. */
const NEVER = -1;

/** Thrown in a thread when another has failed, and has said why. */
export class Stopped extends Error {}

/**
 * Keeps threads in order. Each draws a ticket, and with it gets first a turn to read and then a turn to write. So
 * output is in input order, and no thread holds more than one block.
 */
export class Turns {
  readonly memory: SharedArrayBuffer;
  private readonly words: Int32Array;
  private readonly carry: Uint8Array;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.words = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.carry = new Uint8Array(memory, HEADER_BYTES);
  }

  static create(blockSize: number): Turns {
    const turns = new Turns(new SharedArrayBuffer(HEADER_BYTES + blockSize));
    turns.words[STATUS] = RUNNING;
    return turns;
  }

  /** Gives the ticket, once it is its turn to read. */
  startReading(): number {
    const ticket = Atomics.add(this.words, NEXT_TICKET, 1);
    this.waitFor(READING, ticket);
    return ticket;
  }

  /** Moves what the last reader left of an unfinished line to the start of `block`. Gives its length. */
  takeCarry(block: Uint8Array): number {
    block.set(this.carry.subarray(0, this.words[CARRIED]));
    return this.words[CARRIED];
  }

  /** The line ends that all earlier readers have met, where they count them. Only during a turn to read. */
  get linesRead(): number {
    return this.words[LINES_READ] >>> 0;
  }

  set linesRead(count: number) {
    this.words[LINES_READ] = count;
  }

  get atEnd(): boolean {
    return this.words[AT_END] === 1;
  }

  endReading(ticket: number, carry: Uint8Array, atEnd: boolean): void {
    this.carry.set(carry);
    this.words[CARRIED] = carry.length;
    this.words[AT_END] = Number(atEnd);
    this.pass(READING, ticket);
  }

  /** Gives the number of lines before this block, once it is its turn to write. */
  startWriting(ticket: number): number {
    this.waitFor(WRITING, ticket);
    return this.words[LINES] >>> 0;
  }

  endWriting(ticket: number, lines: number): void {
    this.words[LINES] += lines;
    this.pass(WRITING, ticket);
  }

  get lineIsOpen(): boolean {
    return this.words[LINE_IS_OPEN] === 1;
  }

  set lineIsOpen(open: boolean) {
    this.words[LINE_IS_OPEN] = Number(open);
  }

  /** The exit status that a failed thread left. */
  get status(): number {
    return Atomics.load(this.words, STATUS);
  }

  stop(status: number): void {
    Atomics.compareExchange(this.words, STATUS, RUNNING, status);
    for (const turn of [READING, WRITING]) {
      Atomics.store(this.words, turn, NEVER);
      Atomics.notify(this.words, turn);
    }
  }

  private waitFor(turn: number, ticket: number): void {
    const sleepAt = performance.now() + SPIN_MILLISECONDS;
    for (let now = Atomics.load(this.words, turn); now !== ticket; now = Atomics.load(this.words, turn)) {
      if (now === NEVER) throw new Stopped();
      if (performance.now() > sleepAt) Atomics.wait(this.words, turn, now);
    }
  }

  private pass(turn: number, ticket: number): void {
    Atomics.compareExchange(this.words, turn, ticket, ticket + 1);
    Atomics.notify(this.words, turn);
  }
}
