import { groupBy } from '../common/groups';
import type { Finding, Section, FindingCode } from './sad';
import { count, listed } from './words';

export const DEFAULT_REPAIR_EFFORT: Readonly<Record<FindingCode, number>> = {
  'dead-reference': 0.25,
  'dead-name': 0.25,
  'undocumented-module': 0.5,
  unfinished: 1,
};

/** At level 0 there is nothing to mislead a reader, so findings only go into the brief. */
export const isOutOfDate = ({ level, findings }: Section): boolean => level > 0 && !!findings?.length;

/** The findings that weigh on a section, and that its whole repair mends. */
export const findingsToRepair = (section: Section): readonly Finding[] =>
  (isOutOfDate(section) && section.findings) || [];

/** What findings make a section. Holes leave it true to the code, only unfinished. */
export const stateWith = (findings: readonly Finding[]): 'unfinished' | 'out of date' =>
  findings.every(({ code }) => code === 'unfinished') ? 'unfinished' : 'out of date';

const NOUNS: Readonly<Record<FindingCode, string>> = {
  'dead-reference': 'dead path',
  'dead-name': 'dead name',
  'undocumented-module': 'missing module',
  unfinished: 'hole',
};

export const nounOf = (code: FindingCode): string => NOUNS[code];

/** "2 dead paths and 1 missing module". */
export function countFindings(findings: readonly Finding[]): string {
  const byCode = groupBy(findings, ({ code }): string => code);
  const counts = Object.entries(NOUNS).flatMap(([code, noun]) =>
    byCode.has(code) ? count(byCode.get(code)?.length ?? 0, noun) : [],
  );
  return listed(counts, counts.length);
}
