/** Told now and then how far a long step is. */
export type Progress = (step: string, done: number, total: number) => void;

/** For work that is one round of a longer step: whatever it reports counts as a share of that round. */
export const inRound =
  (progress: Progress | undefined, step: string, round = 0, rounds = 1): Progress =>
  (_, done, total) =>
    progress?.(step, round + done / total, rounds);
