import { describeFinding } from '../../checks';
import type { Finding } from '../../model/sad';
import type { Raise, Repair } from '../result';

/** One line of an explanation, as plain text. */
export interface Fact {
  readonly kind: 'gain' | 'loss' | 'cost' | 'needs' | 'unlocks' | 'obstacle' | 'finding';
  readonly text: string;
  /** The id of the other section that it speaks of. */
  readonly section?: string;
}

export type Reason =
  | 'gains'
  | 'pinned'
  | 'floor'
  | 'agreed'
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
  readonly repair?: Repair;
}

/** Whether solving again with the section forced in can tell more than the reason does. */
export const invitesWhyNot = ({ reason }: Reasoning): boolean =>
  reason === 'outranked' || reason === 'conflict' || reason === 'does-not-fit';

const MOST_FINDINGS_NAMED = 8;

export function findingFacts(findings: readonly Finding[]): Fact[] {
  const unnamed = findings.length - MOST_FINDINGS_NAMED;
  const texts = findings.slice(0, MOST_FINDINGS_NAMED).map(describeFinding);
  return [...texts, ...(unnamed > 0 ? [`And ${unnamed} more.`] : [])].map((text) => ({
    kind: 'finding',
    text,
  }));
}
