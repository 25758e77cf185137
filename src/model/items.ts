import type { Item, Problem } from '../solver/problem';
import { directNeeds } from './needs';
import { derived } from '../common/derived';
import { costOf, sectionOf, topLevel, type Sad, type Section } from './sad';
import { gainOf, type Targets } from './satisfaction';

const itemId = (section: Section, level: number) => `${section.id}@${level}`;

/** The raises that a package of items stands for. */
export function targetsOf(items: readonly string[]): Map<string, number> {
  return new Map(items.map((id) => [id.slice(0, -2), Number(id.slice(-1))]));
}

/**
 * The paper's item model: one item per level that a section can be raised to.
 * `forced` raises are taken as made, so every solver honours pins without knowing of them.
 */
export function toProblem(sad: Sad, budget: number, forced: Targets = new Map()): Problem {
  const ceilings = ceilingsOf(sad, forced);
  const startOf = (section: Section) => forced.get(section.id) ?? section.level;
  const siblings = new Map<string, string[]>();
  for (const section of sad.sections) {
    const ids: string[] = [];
    const ceiling = ceilings.get(section.id) ?? topLevel(sad);
    for (let level = startOf(section) + 1; level <= ceiling; level++) ids.push(itemId(section, level));
    if (ids.length > 0) siblings.set(section.id, ids);
  }
  const itemsFrom = (section: Section, level: number) =>
    siblings.get(section.id)?.slice(level - startOf(section) - 1) ?? [];

  const items: Item[] = [];
  const incompatible = [...siblings.values()];
  for (const [id, own] of siblings) {
    const section = sectionOf(sad, id);
    const start = startOf(section);
    own.forEach((item, height) => {
      const level = start + 1 + height;
      const requires = directNeeds(sad, section, level)
        .filter(([prerequisite, needed]) => startOf(prerequisite) < needed)
        .map(([prerequisite, needed]) => itemsFrom(prerequisite, needed));
      items.push({
        id: item,
        score: gainOf(sad, section, level, start),
        cost: costOf(section, level, start),
        requires,
      });
    });
    for (const rival of section.conflictsWith) {
      const theirs = siblings.get(rival);
      if (theirs && id < rival) incompatible.push([...own, ...theirs]);
    }
  }
  return { budget, items, incompatible };
}

/** The sections that depend on each section. */
export const dependentsOf = derived((sad: Sad) => {
  const dependents = new Map(sad.sections.map((section): [string, Section[]] => [section.id, []]));
  for (const section of sad.sections) {
    for (const id of new Set(section.dependsOn.map((dependency) => dependency.id)))
      dependents.get(id)?.push(section);
  }
  return dependents;
});

/** The highest level of each section that an error, a skip or a conflict with a forced raise holds down. */
export function ceilingsOf(sad: Sad, forced: Targets = new Map()): Map<string, number> {
  const ceilings = new Map<string, number>();
  const pending = sad.sections
    .filter(
      ({ error, skip, conflictsWith }) =>
        error !== undefined || skip || conflictsWith.some((id) => forced.has(id)),
    )
    .map((section): [Section, number] => [section, section.level]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [section, ceiling] = next;
    if (ceiling >= (ceilings.get(section.id) ?? topLevel(sad))) continue;
    ceilings.set(section.id, ceiling);
    for (const dependent of dependentsOf(sad).get(section.id) ?? []) {
      for (const { id, level } of dependent.dependsOn) {
        if (id !== section.id) continue;
        if (level === undefined) pending.push([dependent, Math.max(ceiling, dependent.level)]);
        else if (level > ceiling) pending.push([dependent, dependent.level]);
      }
    }
  }
  return ceilings;
}
