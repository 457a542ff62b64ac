// Turns regular expressions into instructions for a backtracking matcher. Equal parts become one instruction that all
// call, so a `let` is stored once however often it is named, and a repeat keeps a count instead of being written out.
import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { ANY, type CharSet, createSetReader } from "./char-sets.js";

/** docs/normalizer-format.md describes each. */
export const [NOTHING, SET, THEN, CHOICE, REPEAT, LOOK, MARK, AGAIN] = [0, 1, 2, 3, 4, 5, 6, 7];

/** `calls` are other instructions, which come earlier in the list. */
export interface Instruction {
  kind: number;
  calls: number[];
  numbers: number[];
  /** A LOOK that runs the way of its surroundings, and so tells what the next character can be. */
  isAlong?: boolean;
}

const UNBOUNDED = 0xffffffff;
const WORD_EDGE = String.raw`(?<=\w)(?!\w)|(?<!\w)(?=\w)`;

export class Instructions {
  /** The first is NOTHING. */
  readonly list: Instruction[] = [{ kind: NOTHING, calls: [], numbers: [] }];
  readonly sets: CharSet[] = [];
  private readonly known = new Map<string, number>();
  private readonly readSet = createSetReader();
  private groups: AST.CapturingGroup[] = [];

  /** Gives the instruction at which a pattern starts. */
  add({ source }: RegExp): number {
    this.groups = [];
    const pattern = parse(source);
    collectGroups(pattern, this.groups);
    return this.choice(pattern.alternatives, false);
  }

  private once(key: string, make: () => number): number {
    return this.known.get(key) ?? (this.known.set(key, make()).get(key) as number);
  }

  private emit(kind: number, calls: number[], numbers: number[] = [], isAlong?: boolean): number {
    return this.once(
      `${kind} ${calls} ${numbers} ${isAlong}`,
      () => this.list.push({ kind, calls, numbers, isAlong }) - 1,
    );
  }

  private set(members: CharSet): number {
    return this.emit(SET, [], [this.once(`set ${members}`, () => this.sets.push(members) - 1)]);
  }

  private sequence(items: number[]): number {
    return items.reduceRight((rest, item) => (rest && item ? this.emit(THEN, [item, rest]) : rest || item), NOTHING);
  }

  private choice(alternatives: AST.Alternative[], isBackward: boolean): number {
    const options = alternatives.map(({ elements }) => elements.map((element) => this.element(element, isBackward)));
    return this.factored(isBackward ? options.map((items) => items.reverse()) : options);
  }

  /** The keys of a table share their starts. An option may pass others only if they all start with another character. */
  private factored(options: number[][]): number {
    if (options.length === 1) return this.sequence(options[0]);
    const groups: number[][][] = [];
    let open = new Map<number, number[][]>();
    for (const items of options) {
      const { kind, numbers } = this.list[items[0] ?? NOTHING];
      const members = kind === SET ? this.sets[numbers[0]] : [];
      const isCharacter = members.length === 2 && members[1] === members[0] + 1;
      if (!isCharacter) open = new Map();
      if (open.has(items[0])) open.get(items[0])?.push(items);
      else groups.push([items]);
      if (isCharacter && !open.has(items[0])) open.set(items[0], groups[groups.length - 1]);
    }
    const calls = groups.map((group) =>
      this.sequence(group.length === 1 ? group[0] : [group[0][0], this.factored(group.map((items) => items.slice(1)))]),
    );
    return calls.length === 1 ? calls[0] : this.emit(CHOICE, calls);
  }

  private look(item: number, isBehind: boolean, isNegated: boolean, isBackward: boolean): number {
    return this.emit(LOOK, [item], [+isBehind, +isNegated], isBehind === isBackward);
  }

  private assertion(node: AST.Assertion, isBackward: boolean): number {
    if (node.kind === "lookahead" || node.kind === "lookbehind") {
      const isBehind = node.kind === "lookbehind";
      return this.look(this.choice(node.alternatives, isBehind), isBehind, node.negate, isBackward);
    }
    if (node.kind === "word")
      return this.look(this.choice(parse(WORD_EDGE).alternatives, false), false, node.negate, isBackward);
    return this.look(this.set(ANY), node.kind === "start", true, isBackward);
  }

  private element(node: AST.Element, isBackward: boolean): number {
    const numberOf = (group: AST.CapturingGroup): number => this.groups.indexOf(group) + 1;
    switch (node.type) {
      case "Assertion":
        return this.assertion(node, isBackward);
      case "Group":
        return this.choice(node.alternatives, isBackward);
      case "CapturingGroup": {
        const [first, last] = [isBackward, !isBackward].map((isEnd) =>
          this.emit(MARK, [], [2 * numberOf(node) + +isEnd, 0]),
        );
        return this.sequence([first, this.choice(node.alternatives, isBackward), last]);
      }
      case "Backreference":
        return this.emit(AGAIN, [], [numberOf([node.resolved].flat()[0])]);
      case "Quantifier": {
        // Each round forgets what the groups in it have matched.
        const forget = collectGroups(node.element, []).map((group) =>
          this.emit(MARK, [], [2 * numberOf(group) + 1, 1]),
        );
        const item = this.sequence([...forget, this.element(node.element, isBackward)]);
        return this.emit(REPEAT, [item], [node.min, Math.min(node.max, UNBOUNDED), +!node.greedy]);
      }
      case "ExpressionCharacterClass":
        throw new Error("only the flag v allows this");
      default:
        return this.once(`raw ${node.raw}`, () => this.set(this.readSet(node)));
    }
  }
}

const parse = (source: string): AST.Pattern =>
  new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });

function collectGroups(node: AST.Pattern | AST.Element, groups: AST.CapturingGroup[]): AST.CapturingGroup[] {
  if (node.type === "CapturingGroup") groups.push(node);
  if (node.type === "Quantifier") collectGroups(node.element, groups);
  else if ("alternatives" in node)
    for (const { elements } of node.alternatives) for (const element of elements) collectGroups(element, groups);
  return groups;
}
