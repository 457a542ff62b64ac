// Which file of compiled/ each tag means, as the rows that bindings/c/src/shipped.c reads.
import { closestShipped, partsOf, SHIPPED_LANGUAGES } from "../../src/support/shipped.js";
import { closestVariety, REGIONS } from "../../src/text/normalize/regions.js";
import { normalizerNames, tableNames } from "../shipped.js";

type Row = [kind: string, tag: string, file: string];

const withRegions = (tag: string, regions: string[]): string[] => [
  tag,
  ...regions.map((region) => `${partsOf(tag).language}-${region}`),
];

function rows(): Row[] {
  const [tables, normalizers] = [tableNames(), normalizerNames()];
  const tags = Object.entries(SHIPPED_LANGUAGES).flatMap(([tag, { regions }]) => withRegions(tag, regions));
  const notations = new Set(tables.flatMap((table) => /^notations\/[a-z]+(?:-[A-Z\d]+)?-(.+)/.exec(table)?.[1] ?? []));
  return [
    ...tables.filter((name) => !name.includes("/")).map((name): Row => ["table", name, `${name}.fst`]),
    ...tags.flatMap((tag): Row[] => {
      const own = closestShipped(tag)?.tag as string;
      const inNotation = (name: string): Row[] =>
        [own, partsOf(tag).language]
          .filter((each) => tables.includes(`notations/${each}-${name}`))
          .slice(0, 1)
          .map((each) => [name, tag, `notations/${each}-${name}.fst`]);
      return [["table", tag, `${SHIPPED_LANGUAGES[own].name}.fst`], ...[...notations].flatMap(inNotation)];
    }),
    ...normalizers
      .flatMap((name) => withRegions(name, REGIONS[name].split(" ")))
      .map((tag): Row => ["normalizer", tag, `normalize/${closestVariety(tag, normalizers)?.name}.nrm`]),
  ];
}

export function shippedRows(): string {
  const all = rows();
  const files = [...new Set(all.map(([, , file]) => file))].sort();
  const lines = all.map(([kind, tag, file]) => `ROW("${kind}", "${tag.toLowerCase()}", ${files.indexOf(file)})`);
  const head = "/* Written by `npm run c`. */";
  const embedded = files.map((file, at) => `EMBED(${at}, "${file}")`);
  return [head, ...embedded, ["#define ROWS", ...[...new Set(lines)].sort()].join(" \\\n  "), ""].join("\n");
}
