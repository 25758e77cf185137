import { dependentsOf } from '../../model/items';
import { sectionOf, type Sad, type Section } from '../../model/sad';
import type { Plan } from '../../planning/result';
import { workOf } from '../../planning/work';
import { matches } from '../parts/filter';

const MOST_NODES = 40;

/** All of a small SAD. Of a large one, the plan or the filter's matches, with what they need. */
export function sectionsToDraw(sad: Sad, plan: Plan, query: string): Section[] {
  if (!query && sad.sections.length <= MOST_NODES) return [...sad.sections];
  const focus = query
    ? sad.sections.filter(matches(query))
    : workOf(plan)
        .toSorted((a, b) => Number(b.needs.length > 0) - Number(a.needs.length > 0))
        .map(({ id }) => sectionOf(sad, id));
  const chosen = new Set<Section>();
  for (const section of focus) {
    if (chosen.size >= MOST_NODES) break;
    const prerequisites = section.dependsOn.map(({ id }) => sectionOf(sad, id));
    for (const each of [
      section,
      ...prerequisites,
      ...(query ? (dependentsOf(sad).get(section.id) ?? []) : []),
    ])
      chosen.add(each);
  }
  return [...chosen].slice(0, MOST_NODES);
}
