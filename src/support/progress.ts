/** Told now and then how far a long step is. */
export type Progress = (step: string, done: number, total: number) => void;
