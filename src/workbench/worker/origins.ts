import { renderSteps, type Step } from "../../rules/interpret/interpret.js";

/** Gives, for a step of a stage, the steps of each earlier stage that wrote what it read. */
export function createOriginFinder(stages: Step[][]): (stage: number, step: Step) => Step[][] {
  const writers = stages.slice(0, -1).map((steps) => steps.flatMap((step) => [...renderSteps([step])].map(() => step)));
  return (stage, step) => {
    const origins: Step[][] = [];
    let readers = [step];
    for (let earlier = stage - 1; earlier >= 0; earlier--) {
      const read = readers.flatMap(({ at, letters }) => writers[earlier].slice(at, at + [...letters].length));
      readers = [...new Set(read)];
      origins[earlier] = readers;
    }
    return origins;
  };
}
