import { RulecError } from "../errors.js";
import { memo, numberStates, remember } from "../memo.js";
import { asIds, type Encoder, type Pass, plainPass } from "./pass.js";
import { isMark, NEXT } from "./tokens.js";

/** The most numbers that one token may become on its way through fused passes. */
const MAX_OUTPUT = 1_000_000;
/** Neighbours are fused while the product of their sizes is at most this. Only the pairs that occur cost memory. */
const MAX_FUSED_SIZE = 200_000;
/** What a list of words counts as. */
const WORD_LIST_STATES = 100_000;
/** A state of two fused passes has theirs as two digits of this base. */
const PAIR = 0x4000000;

export const copyingPass = (): Pass =>
  plainPass((state, token, write) => {
    write(token);
    write(NEXT);
    return state;
  });

/** A pass that rewrites each token of another's output. Its marks stay. */
export function mapTokens(pass: Pass, rewrite: (token: string) => string[]): Pass {
  const rewritten = memo((token) =>
    isMark(token) ? [token] : pass.reversed ? rewrite(token).toReversed() : rewrite(token),
  );
  const encodeRewritten =
    (encode: Encoder): Encoder =>
    (output) => {
      const write = encode(output);
      return (token) => {
        for (const item of rewritten(token)) write(item);
      };
    };
  const open: Pass["open"] = (tokens, encode, cells) => pass.open(tokens, encodeRewritten(encode), cells);
  return { ...pass, mapped: [pass, rewritten], open };
}

const statesOf = ({ states, decodeArcs, coded }: Pass): number =>
  states ?? decodeArcs?.().stateCount ?? (coded ? WORD_LIST_STATES : 1);

/** The composition of two passes that read the same way. Its marks mean nothing. */
const fuse = (first: Pass, second: Pass): Pass => ({
  reversed: first.reversed,
  states: statesOf(first) * statesOf(second),
  open(tokens, encode, cells) {
    const stepFirst = remember(cells, first.open(tokens, asIds(tokens), cells));
    const stepSecond = remember(cells, second.open(tokens, encode, cells));
    return numberStates(0, (from, token, output) => {
      const between: number[] = [];
      const start = output.length;
      const outer = stepFirst(from % PAIR, token, between);
      let inner = Math.floor(from / PAIR);
      for (let at = 0; at < between.length; at++) {
        inner = stepSecond(inner, between[at], output);
        if (output.length - start > MAX_OUTPUT)
          throw new RulecError("too-long", "the stages multiply their input too many times");
      }
      return inner * PAIR + outer;
    });
  },
});

/** The fewest passes that do the same, as far as their tables stay small. */
export function fusePasses(passes: Pass[]): Pass[] {
  const fused: Pass[] = [];
  for (const pass of passes) {
    const last = fused.at(-1);
    const isSmall = last && (statesOf(pass) === 1 || statesOf(last) * statesOf(pass) <= MAX_FUSED_SIZE);
    fused.push(isSmall && !last.reversed === !pass.reversed ? fuse(fused.pop() as Pass, pass) : pass);
  }
  return fused;
}

/** Passes in runs that read the same way: forwards, backwards, and so on. The first run may be empty. */
export function runsOf(passes: Pass[]): Pass[][] {
  const runs: Pass[][] = [[]];
  for (const pass of passes) {
    if (!pass.reversed === (runs.length % 2 === 0)) runs.push([]);
    runs[runs.length - 1].push(pass);
  }
  return runs;
}
