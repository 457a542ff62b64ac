/** CRC-32, as in gzip and PNG. */
export function crc32(bytes: Uint8Array): number {
  const steps = new Int32Array(256).map((_, step) => {
    for (let bit = 0; bit < 8; bit++) step = (step >>> 1) ^ (step & 1 ? 0xedb88320 : 0);
    return step;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = steps[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
