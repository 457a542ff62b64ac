import type { PhonesInput } from "../lexicon/input.js";
import { withoutStress } from "../lexicon/phones.js";
import { type Allowed, FLAG } from "../runtime/arguments.js";
import { alignEdits, type Edit, editDistance } from "../support/edit-distance.js";

export interface ComparisonOptions {
  /** Drops `ˈ` and `ˌ` on both sides. Otherwise stress is part of its vowel, so `ˈa` for `a` is a substitution. */
  ignoreStress?: boolean;
  /** Classes of phones that count as one. Classes that share a phone merge; the first phone stands for them all. */
  equal?: readonly PhonesInput[];
}

const isPhones = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every((phone) => typeof phone === "string")
    : typeof value === "string" && /\S\s+\S/.test(value);

export const COMPARISON_OPTIONS: Record<keyof ComparisonOptions, Allowed> = {
  ignoreStress: FLAG,
  equal: {
    what: 'a list of classes of phones, such as [["r", "ɾ"]]',
    test: (value) => Array.isArray(value) && value.every(isPhones),
  },
};

/** How an output stands to the nearest variant of its word. */
interface Comparison {
  /** The index of that variant; of equally near ones, the first. */
  nearest: number;
  /** How many phones it has. */
  size: number;
  /** From the variant to the output, without the matches. Empty when the word is right. */
  errors: Edit[];
}

/** Linking marks, tie bars and syllable dots are a matter of notation, on which lexicons differ. */
const NOTATION = /\u0361|\u035c|[‿.]/g;

const plain = (phone: string): string => phone.replace(NOTATION, "").normalize("NFC");
const joined = (phones: string[]): string => phones.join("").normalize("NFC");

function representatives(classes: string[][]): Map<string, string> {
  const heads = new Map<string, string>();
  for (const members of classes) {
    const merged = members.map((phone) => heads.get(phone) ?? phone);
    for (const [phone, head] of heads) if (merged.includes(head)) heads.set(phone, merged[0]);
    for (const phone of members) heads.set(phone, merged[0]);
  }
  return heads;
}

export function createComparer({
  ignoreStress,
  equal,
}: ComparisonOptions): (output: string[], variants: string[][]) => Comparison {
  const clean = (phones: string[]): string[] =>
    phones.map((phone) => plain(ignoreStress ? withoutStress(phone) : phone)).filter((phone) => phone !== "");
  const heads = representatives(
    (equal ?? []).map((phones) => clean(typeof phones === "string" ? phones.split(/\s/) : [...phones])),
  );
  const foldPhone = (phone: string): string => {
    const bare = withoutStress(phone);
    return heads.get(phone) ?? phone.replace(bare, () => heads.get(bare) ?? bare);
  };
  const read = (phones: string[]): { folded: string[]; texts: string[] } => {
    const cleaned = clean(phones);
    const folded = cleaned.map(foldPhone);
    // `t s` is right for `t͡s`, and must stay so when a class renames only one of them.
    return { folded, texts: [joined(cleaned), joined(folded)] };
  };

  return (output, variants) => {
    const said = read(output);
    const listed = variants.map(read);
    const distances = listed.map(({ folded, texts }) =>
      texts.some((text, form) => text === said.texts[form]) ? 0 : editDistance(folded, said.folded),
    );
    const nearest = distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
    const { folded } = listed[nearest];
    const edits = distances[nearest] === 0 ? [] : alignEdits(folded, said.folded);
    return { nearest, size: Math.max(1, folded.length), errors: edits.filter(({ from, to }) => from !== to) };
  };
}
