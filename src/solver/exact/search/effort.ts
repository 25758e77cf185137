import type { Program } from '../program';

/** How hard to try before HiGHS takes over, as multiples of the usual. Work is counted, not timed, so plans repeat. */
export interface Effort {
  readonly sweeping: number;
  readonly branching: number;
}

export const FULL_EFFORT: Effort = { sweeping: 1, branching: 1 };

/** When a sweep gives up: at this many variables on its frontier, or this many states. */
export interface Reach {
  readonly width: number;
  readonly states: number;
}

export const reachAtRoot = ({ gain }: Program, { sweeping }: Effort): Reach => ({
  width: 16,
  states: sweeping * (5000 + 100 * gain.length),
});

/** Less than at the root, since a branch or two more will usually make a core easy. */
export const reachAtNode = ({ gain }: Program, { sweeping }: Effort): Reach => ({
  width: 8,
  states: sweeping * (1000 + 30 * gain.length),
});

/** A node's work, in passes over one variable or implication. */
export const workAtNode = ({ gain, implications, rows }: Program, cuts: number): number =>
  (cuts + 6) * (gain.length + implications.length + 4 * rows.length + 50);

/** About what HiGHS would need to get going. Our bound leaves the rows out, so with those we give way sooner. */
export const workForBranching = ({ gain, rows }: Program, { branching }: Effort): number =>
  (branching * (8e6 + 4000 * gain.length)) / (rows.length > 0 ? 10 : 1);
