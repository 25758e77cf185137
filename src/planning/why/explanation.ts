import { sum } from '../../common/numbers';
import type { Finding } from '../../model/sad';
import { groupFindings } from '../finding-groups';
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
  /** The chapter is only offered. Its reason is `enough`, as nobody wants more of it yet. */
  readonly offered?: boolean;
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
  const named = groupFindings(findings).slice(0, MOST_FINDINGS_NAMED);
  const unnamed = findings.length - sum(named, (group) => group.findings.length);
  const texts = named.map(({ text }) => text);
  return [...texts, ...(unnamed > 0 ? [`And ${unnamed} more.`] : [])].map((text) => ({
    kind: 'finding',
    text,
  }));
}
