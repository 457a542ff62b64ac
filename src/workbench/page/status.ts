import { type Child, fill } from "./dom.js";

/** The line above the editor. It gives the state of the rules, unless there is work that the user is waiting for. */
export interface Status {
  show(state: Child): void;
  /** Without `work`, the state comes back. */
  showWork(work?: string): void;
}

export function createStatus(): Status {
  let state: Child;
  let work: string | undefined;
  return {
    show(next) {
      state = next;
      fill("status", work ?? state);
    },
    showWork(next) {
      work = next;
      fill("status", work ?? state);
    },
  };
}
