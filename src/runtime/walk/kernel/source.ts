// The source of the WebAssembly kernel, which the build assembles into kernel.generated.ts.
// It is text with a loop around it, because each lane needs its own copy of the step, with its own locals.
import * as layout from "./layout.js";

const { CELL_OUTPUT, CODES, CURSOR, CURSORS, INPUT, LANES, PAIRS, VECTOR, WIDE } = layout;

/** Steps for each lane in one turn of the loop. */
const UNROLL = 2;

const get = (name: string): string => `(local.get $${name})`;
const int = (value: number): string => `(i32.const ${value})`;
const add = (name: string, amount: string): string => `(local.set $${name} (i32.add ${get(name)} ${amount}))`;
const bits = (shift: string, by: number, mask: number): string =>
  `(i32.and (i32.${shift} ${get("input")} ${int(by)}) ${int(mask)})`;

/** Finds the cell of a character, by its index in a map of columns. */
const lookUp = (lane: number, map: number, index: string): string => `
  (local.set $cell (i32.add ${get(`row${lane}`)} (i32.load16_u offset=${map} (i32.shl ${index} ${int(1)}))))
  (local.set $target (i32.load ${get("cell")}))`;

const outputAddress = `(i32.shr_u (i32.load offset=${CELL_OUTPUT} ${get("cell")}) ${int(8)})`;
const outputLength = `(i32.load8_u offset=${CELL_OUTPUT} ${get("cell")})`;
/** Writes output as wide copies; the next step overwrites what was too much. */
const copyVector = (lane: number, offset: number): string =>
  `(v128.store offset=${offset} ${get(`written${lane}`)} (v128.load offset=${offset} ${outputAddress}))`;
/** One byte, or two where the first has its top bit set: no branch on the character. */
const narrowLength = `(i32.add ${bits("shr_u", 7, 1)} ${int(1)})`;

const moveOn = (lane: number, cursor: string): string =>
  `(i32.store offset=${4 * layout.LAST_CELL} ${cursor} ${get("cell")}) (local.set $row${lane} ${get("target")})`;

/** The usual step. Any other leaves the loop, which keeps the loop small enough for its lanes to stay in registers. */
const plainStep = (lane: number, cursor: string): string => `
  (local.set $input (i32.load16_u ${get(`at${lane}`)}))
  ${lookUp(lane, PAIRS, get("input"))}
  (drop (br_if $stop ${int(lane)} (i32.le_s ${get("target")} ${int(0)})))
  (local.set $length (i32.load offset=${CELL_OUTPUT} ${get("cell")}))
  (v128.store ${get(`written${lane}`)} (v128.load (i32.shr_u ${get("length")} ${int(8)})))
  ${add(`written${lane}`, `(i32.and ${get("length")} ${int(0xff)})`)} ${add(`at${lane}`, narrowLength)}
  ${moveOn(lane, cursor)}`;

/** Three-byte characters and long outputs. Gives 0 if the cell is empty. */
const unusualStep = `
  (local.set $input (i32.load ${get("at0")}))
  (local.set $length ${narrowLength})
  ${lookUp(0, PAIRS, bits("shr_u", 0, 0xffff))}
  (if (i32.and (i32.eq (i32.sub ${get("cell")} ${get("row0")}) ${int(WIDE)}) (i32.eq ${bits("shr_u", 16, 0xc0)} ${int(0x80)})) (then
    (local.set $length ${int(3)})
    ${lookUp(0, CODES, `(i32.or (i32.or ${bits("shl", 12, 0xf000)} ${bits("shr_u", 2, 0xfc0)}) ${bits("shr_u", 16, 0x3f)})`)}))
  (drop (br_if $stop ${int(0)} (i32.eqz ${get("target")})))
  ${Array.from({ length: layout.MAX_WRITE / VECTOR }, (_, index) => copyVector(0, index * VECTOR)).join("")}
  ${add("written0", outputLength)} ${add("at0", get("length"))}
  (if (i32.lt_s ${get("target")} ${int(0)}) (then (local.set $target (i32.sub ${int(0)} ${get("target")}))))
  ${moveOn(0, get("cursor"))}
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
    (local $input i32) (local $cell i32) (local $target i32) (local $length i32)
    ${each((local) => `(local ${local} i32)`)}
    ${each((local, access) => `(local.set ${local} (i32.load ${access}))`)}
    (block $stop (result i32) ${body})
    ${each((local, access) => `(i32.store ${access} (local.get ${local}))`)})`;
}

/** Takes plain steps in all lanes, and an unusual one where they stop. Gives the lane that has neither. */
const walker = (name: string, cursors: string[]): string => `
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

export const KERNEL_SOURCE = `(module (import "host" "memory" (memory 1))
  ${withCursors("unusual", [get("cursor")], unusualStep)}
  ${walker("runOne", [get("cursor")])}
  ${walker(
    "runAll",
    Array.from({ length: LANES }, (_, lane) => int(CURSORS + lane * CURSOR)),
  )}
  ${countLines}
  ${turn})`;
