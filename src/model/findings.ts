import { sum } from '../common/numbers';
import type { Finding, Section } from './sad';
import { count } from './words';

export const DEFAULT_REPAIR_EFFORT: Readonly<Record<Finding['code'], number>> = {
  'dead-reference': 0.25,
  'undocumented-module': 0.5,
};

/** At level 0 there is nothing to mislead a reader, so findings only go into the brief. */
export const isOutOfDate = ({ level, findings }: Section): boolean => level > 0 && !!findings?.length;

/** The findings that any work on a section repairs. */
export const findingsToRepair = (section: Section): readonly Finding[] =>
  (isOutOfDate(section) && section.findings) || [];

export const effortOfFindings = ({ repairEffort, findings = [] }: Section): number =>
  repairEffort ?? sum(findings, ({ code }) => DEFAULT_REPAIR_EFFORT[code]);

/** A repair never costs more than writing the first overview anew. */
export const repairCostOf = (section: Section): number =>
  isOutOfDate(section) ? Math.min(effortOfFindings(section), section.effort[0]) : 0;

/** "2 dead paths and 1 missing module". */
export function countFindings(findings: readonly Finding[]): string {
  const dead = findings.filter(({ code }) => code === 'dead-reference').length;
  const missing = findings.length - dead;
  return [dead > 0 && count(dead, 'dead path'), missing > 0 && count(missing, 'missing module')]
    .filter(Boolean)
    .join(' and ');
}
