import type { Raise } from './result';

/** One line of an explanation, as plain text. */
export interface Fact {
  readonly kind: 'gain' | 'loss' | 'cost' | 'needs' | 'unlocks' | 'obstacle';
  readonly text: string;
  /** The id of the other section that it speaks of. */
  readonly section?: string;
}

export type Reason =
  | 'gains'
  | 'pinned'
  | 'prerequisite'
  | 'error'
  | 'skipped'
  | 'enough'
  | 'blocked'
  | 'conflict'
  | 'does-not-fit'
  | 'outranked';

export interface Reasoning {
  readonly reason: Reason;
  /** A few words, for a row. */
  readonly label: string;
  /** A sentence or two. */
  readonly summary: string;
  readonly facts: readonly Fact[];
  /** How much more budget the section would take, prerequisites included. */
  readonly shortfall?: number;
}

/** Why a section is, or is not, in a plan. */
export interface Explanation extends Reasoning {
  readonly id: string;
  readonly title: string;
  readonly level: number;
  readonly inPlan: boolean;
  readonly raise?: Raise;
}

/** Whether solving again with the section forced in can tell more than the reason does. */
export const invitesWhyNot = ({ reason }: Reasoning): boolean =>
  reason === 'outranked' || reason === 'conflict' || reason === 'does-not-fit';
