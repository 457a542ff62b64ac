// The source of the WebAssembly kernel, which the build assembles into kernel.generated.ts.
// It is text with a loop around it, because each lane needs its own copy of the step, with its own locals.
import * as layout from "./layout.js";

const { CELL_OUTPUT, CURSOR, CURSORS, INPUT, LANES, PAIRS, SPARE_ENTRY, SPARE_HEAD, VECTOR } = layout;

/** Steps for each lane in one turn of the loop. */
const UNROLL = 2;

const get = (name: string): string => `(local.get $${name})`;
const int = (value: number): string => `(i32.const ${value})`;
const add = (name: string, amount: string): string => `(local.set $${name} (i32.add ${get(name)} ${amount}))`;
const bits = (shift: string, by: number, mask: number): string =>
  `(i32.and (i32.${shift} ${get("input")} ${int(by)}) ${int(mask)})`;

const outputAddress = `(i32.shr_u (i32.load offset=${CELL_OUTPUT} ${get("cell")}) ${int(8)})`;
const outputLength = `(i32.load8_u offset=${CELL_OUTPUT} ${get("cell")})`;
/** Writes output as wide copies; the next step overwrites what was too much. */
const copyVector = (lane: number, offset: number): string =>
  `(v128.store offset=${offset} ${get(`written${lane}`)} (v128.load offset=${offset} ${outputAddress}))`;
/** One byte, or two where the first has its top bit set: no branch on the character. */
const narrowLength = `(i32.add ${bits("shr_u", 7, 1)} ${int(1)})`;

const noteCell = (cursor: string): string => `(i32.store offset=${4 * layout.LAST_CELL} ${cursor} ${get("cell")})`;
const moveOn = (lane: number): string => `(local.set $row${lane} (i32.shr_u (i32.load ${get("cell")}) ${int(8)}))`;

const takeColumn = (lane: number): string => `
  (local.set $cell (i32.add ${get(`row${lane}`)} (i32.mul ${get("column")} ${int(layout.CELL)})))
  (drop (br_if $stop ${int(lane)} (i32.ne (i32.load8_u ${get("cell")}) ${get("column")})))
  ${copyVector(lane, 0)} ${add(`written${lane}`, outputLength)} ${moveOn(lane)}`;

/** The usual step. Any other leaves the loop, which keeps the loop small enough for its lanes to stay in registers. */
type PlainStep = (lane: number, cursor: string) => string;

const stepInText: PlainStep = (lane, cursor) => `
  (local.set $input (i32.load16_u ${get(`at${lane}`)}))
  (local.set $column (i32.load8_u offset=${PAIRS} ${get("input")}))
  ${takeColumn(lane)} ${add(`at${lane}`, narrowLength)} ${noteCell(cursor)}`;

/** Between two passes a byte is its own column, and no step is ever undone. */
const stepInLink: PlainStep = (lane) => `
  (local.set $column (i32.load8_u ${get(`at${lane}`)}))
  ${takeColumn(lane)} ${add(`at${lane}`, int(1))}`;

const inBytes = (count: string): string => `(i32.sub (i32.shl ${int(1)} (i32.shl ${count} ${int(3)})) ${int(1)})`;
const hash = `(i32.shr_u
  (i32.mul (i32.xor ${get("row0")} (i32.shl ${get("input")} ${int(layout.KEY_SHIFT)})) ${int(layout.HASH_FACTOR)})
  (i32.load ${int(layout.HASH_SHIFT)}))`;

/** A step through a spare cell. Gives 0 if there is none. */
const unusualStep = `
  (local.set $input (i32.load ${get("at0")}))
  (local.set $column (i32.load8_u offset=${PAIRS} ${bits("shr_u", 0, 0xffff)}))
  (drop (br_if $stop ${int(0)} (i32.eq ${get("column")} ${int(layout.UNSEEN)})))
  (local.set $length (i32.add ${narrowLength} (i32.ge_u ${bits("shr_u", 0, 0xff)} ${int(0xe0)})))
  (local.set $input (i32.and ${get("input")}
    ${inBytes(`(i32.add ${get("length")} (i32.eq ${get("column")} ${int(layout.SKIP)}))`)}))
  (local.set $cell (i32.add ${int(layout.SPARE)} (i32.mul ${hash} ${int(SPARE_ENTRY)})))
  (loop $next (if (i32.or (i32.ne (i32.load ${get("cell")}) ${get("row0")}) (i32.ne (i32.load offset=4 ${get("cell")}) ${get("input")})) (then
    (drop (br_if $stop ${int(0)} (i32.eqz (i32.load ${get("cell")}))))
    ${add("cell", int(SPARE_ENTRY))} (br $next))))
  ${add("cell", int(SPARE_HEAD))}
  ${Array.from({ length: layout.MAX_WRITE / VECTOR }, (_, index) => copyVector(0, index * VECTOR)).join("")}
  ${add("written0", outputLength)} ${add("at0", get("length"))}
  ${moveOn(0)} ${noteCell(get("cursor"))}
  ${int(1)}`;

const FIELDS = Object.entries({ at: layout.AT, row: layout.ROW, written: layout.WRITTEN });

/** A function that loads cursors into locals, runs `body` until it leaves `$stop`, and stores them again. */
function withCursors(name: string, cursors: string[], body: string): string {
  const each = (write: (local: string, access: string) => string): string =>
    cursors
      .flatMap((cursor, lane) =>
        FIELDS.map(([field, word]) => write(`$${field}${lane}`, `offset=${4 * word} ${cursor}`)),
      )
      .join("\n");
  return `(func $${name} (param $cursor i32) (result i32)
    (local $input i32) (local $column i32) (local $cell i32) (local $length i32)
    ${each((local) => `(local ${local} i32)`)}
    ${each((local, access) => `(local.set ${local} (i32.load ${access}))`)}
    (block $stop (result i32) ${body})
    ${each((local, access) => `(i32.store ${access} (local.get ${local}))`)})`;
}

/** Takes plain steps in all lanes, and an unusual one where they stop. Gives the lane that has neither. */
const walker = (name: string, cursors: string[], plainStep: PlainStep): string => `
  ${withCursors(
    name,
    cursors,
    `(loop $next ${cursors
      .map((cursor, lane) => plainStep(lane, cursor))
      .join("")
      .repeat(UNROLL)} (br $next)) (unreachable)`,
  )}
  (func (export "${name}") (param $cursor i32) (result i32) (local $lane i32)
    (loop $next
      (local.set $lane (call $${name} ${get("cursor")}))
      (br_if $next (call $unusual (i32.add ${cursors[0]} (i32.mul ${get("lane")} ${int(CURSOR)})))))
    ${get("lane")})`;

const lineFeeds = `(i8x16.bitmask (i8x16.eq (v128.load offset=${INPUT} ${get("at")}) (i8x16.splat ${int(10)})))`;
const countLines = `(func (export "countLines") (param $end i32) (result i32) (local $at i32) (local $count i32)
  (loop $next (if (i32.le_u (i32.add ${get("at")} ${int(16)}) ${get("end")}) (then
    ${add("count", `(i32.popcnt ${lineFeeds})`)} ${add("at", int(16))} (br $next))))
  (i32.add ${get("count")} (i32.popcnt
    (i32.and ${lineFeeds} (i32.sub (i32.shl ${int(1)} (i32.sub ${get("end")} ${get("at")})) ${int(1)})))))`;

const mirrored = (name: string): string =>
  `(i8x16.shuffle ${Array.from({ length: VECTOR }, (_, index) => VECTOR - 1 - index).join(" ")} ${get(name)} ${get(name)})`;
const hasLeft = (bytes: number): string => `(i32.ge_s (i32.sub ${get("end")} ${get("start")}) ${int(bytes)})`;

/** Swaps vectors from both ends, then single bytes. */
const turn = `(func (export "turn") (param $start i32) (param $end i32) (result i32)
  (local $front v128) (local $back v128) (local $high i32) (local $first i32) (local $last i32)
  (loop $next (if ${hasLeft(2 * VECTOR)} (then
    ${add("end", int(-VECTOR))}
    (local.set $front (v128.load ${get("start")})) (local.set $back (v128.load ${get("end")}))
    (v128.store ${get("start")} ${mirrored("back")}) (v128.store ${get("end")} ${mirrored("front")})
    (local.set $high (i32.or ${get("high")} (i8x16.bitmask (v128.or ${get("front")} ${get("back")}))))
    ${add("start", int(VECTOR))} (br $next))))
  (loop $next (if ${hasLeft(2)} (then
    ${add("end", int(-1))}
    (local.set $first (i32.load8_u ${get("start")})) (local.set $last (i32.load8_u ${get("end")}))
    (i32.store8 ${get("start")} ${get("last")}) (i32.store8 ${get("end")} ${get("first")})
    (local.set $high (i32.or ${get("high")} (i32.shr_u (i32.or ${get("first")} ${get("last")}) ${int(7)})))
    ${add("start", int(1))} (br $next))))
  ${get("high")})`;

const ALL_CURSORS = Array.from({ length: LANES }, (_, lane) => int(CURSORS + lane * CURSOR));

export const KERNEL_SOURCE = `(module (import "host" "memory" (memory 1))
  ${withCursors("unusual", [get("cursor")], unusualStep)}
  ${walker("runOne", [get("cursor")], stepInText)}
  ${walker("runAll", ALL_CURSORS, stepInText)}
  ${walker("linkOne", [get("cursor")], stepInLink)}
  ${walker("linkAll", ALL_CURSORS, stepInLink)}
  ${countLines}
  ${turn})`;
