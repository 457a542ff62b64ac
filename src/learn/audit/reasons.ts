import { literal } from "../../rules/pattern.js";
import { printPattern, printPhones } from "../../rules/print.js";
import type { Graphone } from "../align/alignment.js";
import { UNKNOWN, type Verdicts } from "./context-counts.js";
import type { LetterEvents, Stretch } from "./letter-events.js";

export interface Reason {
  /**
   * The entry cannot be aligned; its least likely letter has a `phone` or a `graphone` that at most two other words
   * have; other words read that letter otherwise in its `context`; or nothing about it is odd.
   */
  evidence: "alignment" | "phone" | "graphone" | "context" | "none";
  reason: string;
}

/** The paper's order: the letter itself, then one more on each side in turn. */
export const OFFSETS = [0, 1, -1, 2, -2, 3, -3, 4, -4];
/** What this many other words have, or fewer, is rare. */
const RARE = 2;

const nameOf = ({ letters, phones }: Graphone): string => `${printPattern(literal(letters))} -> ${printPhones(phones)}`;
const otherWords = (count: number): string =>
  ["no other word", "only 1 other word"][count] ?? `only ${count} other words`;
const times = (count: number): string => ["nowhere else", "once elsewhere"][count] ?? `${count} times elsewhere`;

/** Gives a function that tells how many words have an item, besides one that has it. */
function countOthers(
  { stretches, words }: LetterEvents,
  itemsOf: (stretch: Stretch) => string[],
): (item: string) => number {
  const seen = new Map<string, { count: number; lastWord: number }>();
  for (const stretch of stretches) {
    const word = words[stretch.from];
    for (const item of itemsOf(stretch)) {
      const tally = seen.get(item);
      if (!tally) seen.set(item, { count: 0, lastWord: word });
      else if (tally.lastWord !== word) {
        tally.count++;
        tally.lastWord = word;
      }
    }
  }
  return (item) => seen.get(item)?.count ?? 0;
}

/** Gives a function that says what is odd about one letter of an aligned entry, the plainest evidence first. */
export function createReasoner(events: LetterEvents, verdicts: Verdicts): (stretch: Stretch, event: number) => Reason {
  const { outcomes, phonesOf, letterAt, letterNames } = events;
  const keyOf = ({ letters, phones }: Graphone): string => `${letters}\n${phones.join(" ")}`;
  const withPhone = countOthers(events, ({ entry }) => entry.phones);
  const withGraphone = countOthers(events, ({ graphones = [] }) => graphones.map(keyOf));
  const printed = letterNames.map((letter) => printPattern(literal(letter)) || "#");

  function ruleOf(event: number, outcome: number, steps: number): string {
    const side = (sign: number): string[] =>
      OFFSETS.slice(0, steps)
        .filter((offset) => Math.sign(offset) === sign && letterAt(event, offset - sign) !== 0)
        .map((offset) => printed[letterAt(event, offset)]);
    const context = `${side(-1).reverse().join("")} _ ${side(1).join("")}`.trim();
    return `\`${printed[letterAt(event, 0)]} -> ${printPhones(phonesOf[outcome])}${steps > 1 ? ` / ${context}` : ""}\``;
  }

  function fromContexts(event: number): string {
    const { expected, expectedSteps, expectedCount, freeSteps, freeCount } = verdicts;
    const own = ruleOf(event, outcomes[event], freeSteps[event]);
    const need =
      freeSteps[event] > OFFSETS.length
        ? `even ${own} is contradicted`
        : `needs ${own}, found ${times(freeCount[event])}`;
    if (expected[event] === UNKNOWN || expected[event] === outcomes[event]) return need;
    return `${need}; ${ruleOf(event, expected[event], expectedSteps[event])} is found ${times(expectedCount[event])}`;
  }

  return ({ graphones = [], from }, event) => {
    const graphone = graphones.flatMap((one) => Array.from(one.letters, () => one))[event - from];
    const rare = graphone.phones.find((phone) => withPhone(phone) <= RARE);
    if (rare) return { evidence: "phone", reason: `the phone \`${rare}\` is in ${otherWords(withPhone(rare))}` };
    const others = withGraphone(keyOf(graphone));
    if (others <= RARE) return { evidence: "graphone", reason: `\`${nameOf(graphone)}\` is in ${otherWords(others)}` };
    const fitsLetters = verdicts.expected[event] === outcomes[event];
    const reason = fitsLetters ? `\`${nameOf(graphone)}\` is unusual beside these phones` : fromContexts(event);
    return { evidence: "context", reason };
  };
}
