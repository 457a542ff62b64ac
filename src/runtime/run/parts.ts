// A stage's affixes as data for the kernel. kernel/parts.ts names the fields.
import type { Kernel } from "../host.js";
import { AFFIX_GROUPS, WORD } from "../kernel/layout.js";
import { type Machine, type Parts, slotOfUnit } from "../table/machine.js";
import { codeOf } from "../utf8.js";

/** The phones of the affixes are the units from `firstUnit` on. */
export function openParts(
  kernel: Kernel,
  { units }: Machine,
  { affixes, shortestStem }: Parts,
  firstUnit: number,
): number {
  const keysOf = (text: string): number => kernel.put([...text].map(codeOf));
  const restorations = [...new Set(["", ...affixes.map(([, , restored]) => restored)])];
  const groups = [...Array(AFFIX_GROUPS)].map((): number[] => []);
  affixes.forEach(([role, letters, restored], index) => {
    const fields = [+role, keysOf(letters), WORD * restorations.indexOf(restored), slotOfUnit(firstUnit + index)];
    const last = [...letters].pop();
    for (const group of last ? [groups[codeOf(last) % AFFIX_GROUPS]] : groups) group.push(...fields);
  });
  return kernel.put(
    [
      kernel.put(groups.map((group) => kernel.put(group))),
      WORD * shortestStem,
      kernel.put(units.map(([letters, text]) => +(letters > 0 && text[0] === " "))),
      kernel.put(restorations.map(keysOf)),
    ],
    WORD,
    5 * WORD,
  );
}
