/**
 * Each step can be undone, so a change to any one word changes the sum. It takes a word a step because a loader runs
 * cold, where the four steps of a CRC would be most of its time.
 */
export function checksum(words: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < words.length; at++) sum = Math.imul(((sum << 13) | (sum >>> 19)) ^ words[at], -1640531535);
  return sum;
}
