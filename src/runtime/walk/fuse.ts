import { RulecError } from "../errors.js";
import { COPIER, isMark, type Pass } from "./pass.js";

/** The most tokens that one token may become on its way through fused passes. */
const MAX_TOKENS = 1_000_000;
/** Neighbours are fused while the product of their sizes is at most this. Only the pairs that occur cost memory. */
const MAX_FUSED_SIZE = 200_000;

/** A pass that rewrites each token of another's output. Its marks stay. */
export const mapTokens = (pass: Pass, rewrite: (token: string) => string[]): Pass => {
  const known = new Map<string, string[]>();
  const rewritten = (token: string): string[] => {
    if (!known.has(token))
      known.set(token, isMark(token) ? [token] : pass.reversed ? rewrite(token).toReversed() : rewrite(token));
    return known.get(token) as string[];
  };
  return {
    ...pass,
    step: (state, token, write) =>
      pass.step(state, token, (written) => {
        for (const item of rewritten(written)) write(item);
      }),
  };
};

/**
 * The composition of two passes that read the same way. Its state is the length of the second's state, then both
 * states. Its marks mean nothing.
 */
function fuse(first: Pass, second: Pass): Pass {
  const step: Pass["step"] = (from, token, write) => {
    const cut = from ? from.charCodeAt(0) + 1 : 0;
    let inner = from.slice(1, cut);
    let count = 0;
    const pass = (item: string): void => {
      if (++count > MAX_TOKENS) throw new RulecError("too-long", "the stages multiply their input too many times");
      write(item);
    };
    const outer = first.step(from.slice(cut), token, (item) => {
      if (!isMark(item)) inner = second.step(inner, item, pass);
    });
    return inner || outer ? String.fromCharCode(inner.length) + inner + outer : "";
  };
  return { reversed: first.reversed, step, states: (first.states ?? 1) * (second.states ?? 1) };
}

/** The fewest passes that do the same, as far as their tables stay small. The first and the last read forwards. */
export function fusePasses(passes: Pass[]): Pass[] {
  const fused = passes[0].reversed ? [COPIER] : [];
  for (const pass of passes) {
    const last = fused.at(-1);
    const isSmall = !pass.states || (last?.states ?? 1) * pass.states <= MAX_FUSED_SIZE;
    fused.push(last && !last.reversed === !pass.reversed && isSmall ? fuse(fused.pop() as Pass, pass) : pass);
  }
  return fused.at(-1)?.reversed ? [...fused, COPIER] : fused;
}
