import { sum } from '../common/numbers';
import { costOf, sectionOf, topLevel, type Sad, type Section } from './sad';
import { costOfRepair, type Target, type Targets } from './repairs';

/** The prerequisites that must rise for a section to be raised to a level, each with the level it needs. */
export function directNeeds(sad: Sad, section: Section, to: number): [Section, number][] {
  return section.dependsOn
    .map(({ id, level }): [Section, number] => [sectionOf(sad, id), level ?? to])
    .filter(([prerequisite, level]) => prerequisite.level < level);
}

/** The least set of raises that holds the wanted ones and all that they need. */
export function withPrerequisites(
  sad: Sad,
  wanted: Iterable<readonly [string, number]>,
): Map<string, number> {
  const targets = new Map<string, number>();
  const pending = [...wanted].map(([id, level]): [Section, number] => [sectionOf(sad, id), level]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [section, level] = next;
    if (level <= (targets.get(section.id) ?? section.level)) continue;
    targets.set(section.id, level);
    for (const need of directNeeds(sad, section, level)) pending.push(need);
  }
  return targets;
}

/** All that it takes to bring a section to a level. A repair alone needs no prerequisite. */
export const workFor = (sad: Sad, { id, level }: Section, to: Target): Targets =>
  to <= level ? new Map([[id, to]]) : withPrerequisites(sad, [[id, to]]);

/** The cost of the work on a section up to `to`, its repair included, beyond the work up to `paid`. */
export function costOfWork(sad: Sad, section: Section, to: Target, paid?: Target): number {
  const repair = costOfRepair(sad, section, to) - (paid === undefined ? 0 : costOfRepair(sad, section, paid));
  return costOf(section, to, Math.max(section.level, paid ?? 0)) + Math.max(0, repair);
}

/** The cost of reaching the targets, beyond what `paid` already covers. */
export function costOfTargets(sad: Sad, targets: Targets, paid?: Targets): number {
  return sum(targets, ([id, level]) => costOfWork(sad, sectionOf(sad, id), level, paid?.get(id)));
}

/** A budget that holds any plan. */
export const costOfAllWork = (sad: Sad): number =>
  sum(sad.sections, (section) => costOfWork(sad, section, topLevel(sad)));

export type Obstacle =
  | { readonly kind: 'error' | 'skipped'; readonly section: Section }
  | { readonly kind: 'conflict'; readonly section: Section; readonly rival: Section };

/** What forbids these raises, whatever the budget, if the raises in `beside` are made too. */
export function obstacleTo(sad: Sad, targets: Targets, beside?: Targets): Obstacle | undefined {
  const sections = [...targets.keys()].map((id) => sectionOf(sad, id));
  const broken = sections.find((section) => section.error !== undefined);
  if (broken) return { kind: 'error', section: broken };
  const skipped = sections.find((section) => section.skip);
  if (skipped) return { kind: 'skipped', section: skipped };
  for (const section of sections) {
    const rival = section.conflictsWith.find((id) => targets.has(id) || beside?.has(id));
    if (rival !== undefined) return { kind: 'conflict', section, rival: sectionOf(sad, rival) };
  }
  return undefined;
}
