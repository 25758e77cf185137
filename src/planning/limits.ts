import { describeChecked } from '../model/checked';
import { nounOf } from '../model/findings';
import type { FindingCode, Sad } from '../model/sad';
import { listed, percent } from '../model/words';
import { describeIdle } from './work';

export const PROSE_CAVEAT = 'No rule can tell whether prose is true: only a reader who knows the system can.';

const CODES: readonly FindingCode[] = ['dead-reference', 'dead-name', 'undocumented-module', 'unfinished'];

/** What was checked, what was not, and what no rule can check, as sentences. */
export const describeLimits = (sad: Pick<Sad, 'checked' | 'checks'>): string[] => [
  ...describeChecked(sad),
  ...notLookedFor(sad),
  PROSE_CAVEAT,
];

function notLookedFor({ checks, checked }: Pick<Sad, 'checked' | 'checks'>): string[] {
  if (!checks) {
    const missed = checked ? 'Dead names and holes were not looked for' : 'The text was not checked';
    return [`${missed}, as sad.yaml has no "checks" key. Set-up offers to add it.`];
  }
  const missed = CODES.filter((code) => checks[code] === undefined).map((code) => `${nounOf(code)}s`);
  return missed.length > 0
    ? [`Not looked for, as "checks" in sad.yaml leaves them out: ${listed(missed)}.`]
    : [];
}

/** All that a plan without work says in place of its rows and its figures. */
export const describeEmptyPlan = (sad: Sad): string[] => [describeIdle(sad), ...describeLimits(sad)];

/** "82%". Full satisfaction never stands bare, as it would read as a document without fault. */
export const describeSatisfaction = (share: number): string =>
  share < 1 ? percent(share) : '100% as far as rules can tell';
