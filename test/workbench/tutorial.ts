import { readFileSync } from "node:fs";
import { inRepository } from "../support/commands.js";

/** The blocks that the tutorial tells its reader to add to a new file. */
export const tutorialBlocks = (): string[] =>
  [...readFileSync(inRepository("docs/tutorial-rules.md"), "utf8").matchAll(/```g2p file=my\.g2p\n(.*?)```/gs)].map(
    ([, block]) => block,
  );
