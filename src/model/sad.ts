import { derived } from '../common/derived';
import type { SolverName } from '../solver/problem';

/** What one stakeholder wants of one section. */
export interface Interest {
  readonly stakeholder: string;
  readonly weight: number;
  /** The lowest level at which they are most satisfied. */
  readonly wants: number;
  /** One value from 0 to 1 per level, where the user gave their own. */
  readonly satisfaction?: readonly number[];
}

export interface Dependency {
  readonly id: string;
  /** The level that any raise needs. Without it, a raise to level L needs level L. */
  readonly level?: number;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  /** From the workspace folder, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly level: number;
  /** The cost of each step: 0→1, 1→2, … */
  readonly effort: readonly number[];
  readonly dependsOn: readonly Dependency[];
  /** Symmetric: each section of a pair lists the other. */
  readonly conflictsWith: readonly string[];
  readonly interests: readonly Interest[];
  readonly pin?: number;
  readonly skip: boolean;
  /** Its first error. A section that has one is never raised. */
  readonly error?: string;
}

export interface Stakeholder {
  readonly name: string;
  readonly priority: number;
}

/** One software architecture document, as plain data. Only sections with an error can be on a cycle. */
export interface Sad {
  /** Its folder, from the workspace folder; empty for that folder itself. */
  readonly root: string;
  readonly levels: readonly string[];
  readonly unit: string;
  readonly budget?: number;
  readonly solver?: SolverName;
  readonly stakeholders: readonly Stakeholder[];
  readonly sections: readonly Section[];
}

const indexOf = derived((sad: Sad) => new Map(sad.sections.map((section) => [section.id, section])));

export const findSection = (sad: Sad, id: string): Section | undefined => indexOf(sad).get(id);

/** For ids that come from the SAD itself. */
export function sectionOf(sad: Sad, id: string): Section {
  const section = findSection(sad, id);
  if (!section) throw new Error(`There is no section "${id}".`);
  return section;
}

export const topLevel = (sad: Pick<Sad, 'levels'>): number => sad.levels.length - 1;

/** The levels that a section could be raised to, lowest first. */
export const levelsAbove = (sad: Sad, section: Section): number[] =>
  sad.levels.map((_, level) => level).slice(section.level + 1);

export function costOf(section: Section, to: number, from = section.level): number {
  let cost = 0;
  for (let step = from; step < to; step++) cost += section.effort[step] ?? 0;
  return cost;
}
