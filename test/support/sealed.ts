/** Mends the length and checksum of a table or model that was altered. */
export function reseal(table) {
  const view = new DataView(table.buffer);
  view.setUint32(8, table.length, true);
  // As docs/table-format.md gives it.
  let sum = 0n;
  for (let at = 16; at + 4 <= table.length; at += 4) {
    sum = BigInt.asUintN(32, (((sum << 13n) | (sum >> 19n)) ^ BigInt(view.getUint32(at, true))) * 0x9e3779b1n);
  }
  view.setUint32(12, Number(sum), true);
  return table;
}
