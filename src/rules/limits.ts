/**
 * Bounds on a rule file. They keep the time and the stack that any file can take small. Those on the parts of words are
 * in runtime/table/format.ts, and those on a machine in compiler/determinize/budget.ts.
 */
export const LIMITS = {
  lineLength: 10_000,
  /** Of brackets, where the grammar itself holds the bound, and of classes in classes. */
  nesting: 20,
  repeatCount: 32,
  /** Positions in a rule or a class, with repeats and classes written out. */
  size: 20_000,
  targetLength: 64,
  phones: 64,
  /** UTF-16 units in all the phones of a rule. */
  phoneUnits: 200,
  /** The ways in which a target with classes or vowels can match, each with its own phones. */
  variants: 20_000,
  foldLength: 8,
  foldSteps: 32,
  includeDepth: 32,
  stages: 16,
  statements: 500_000,
} as const;
