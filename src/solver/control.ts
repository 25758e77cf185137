import type { Solution } from './problem';

/** How a running search hears from its caller, and reports back. */
export interface Control {
  readonly gap: number;
  /** Whether to return the best package so far, now. */
  shouldStop(): boolean;
  report(solution: Solution): void;
}

export const UNLIMITED: Control = { gap: 0, shouldStop: () => false, report: () => undefined };
