import { Graph, layout } from '@dagrejs/dagre';
import { dependentsOf } from '../../model/items';
import { sectionOf, type Sad, type Section } from '../../model/sad';
import type { Plan } from '../../planning/result';
import { matches } from '../parts/filter';

export const NODE = { width: 126, height: 58 };
const MOST_NODES = 40;

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly (Point & { readonly section: Section })[];
  readonly edges: readonly {
    readonly from: string;
    readonly to: string;
    readonly points: readonly Point[];
  }[];
}

/** All of a small SAD. Of a large one, the plan or the filter's matches, with what they need. */
export function sectionsToDraw(sad: Sad, plan: Plan, query: string): Section[] {
  if (!query && sad.sections.length <= MOST_NODES) return [...sad.sections];
  const focus = query
    ? sad.sections.filter(matches(query))
    : plan.raises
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

/** The drawing for any width: left to right where that fits, else whichever way is narrower. Each is laid out once. */
export function drawingsOf(sections: readonly Section[]): (width: number) => Drawing {
  const across = layOut(sections, 'LR');
  let down: Drawing | undefined;
  return (width) => {
    if (across.width <= width) return across;
    down ??= layOut(sections, 'TB');
    return down.width < across.width ? down : across;
  };
}

function layOut(sections: readonly Section[], rankdir: 'LR' | 'TB'): Drawing {
  // Numbers as keys, since ids such as `__proto__` would upset the library.
  const keys = new Map(sections.map(({ id }, place) => [id, String(place)]));
  const graph = new Graph().setGraph({
    rankdir,
    nodesep: 12,
    edgesep: 8,
    ranksep: 30,
    marginx: 4,
    marginy: 4,
  });
  const links = sections.flatMap(({ id, dependsOn }) =>
    [...new Set(dependsOn.map((dependency) => dependency.id))]
      .filter((from) => keys.has(from) && from !== id)
      .map((from) => ({ from, to: id })),
  );
  const ends = ({ from, to }: { from: string; to: string }) => ({
    v: keys.get(from) as string,
    w: keys.get(to) as string,
  });
  for (const key of keys.values()) graph.setNode(key, { ...NODE });
  for (const link of links) graph.setEdge(ends(link), {});
  if (sections.length > 0) layout(graph);
  const { width = 0, height = 0 } = graph.graph() as Partial<Drawing>;
  return {
    width,
    height,
    nodes: sections.map((section, place) => ({ ...(graph.node(String(place)) as Point), section })),
    edges: links.map((link) => ({ ...link, points: (graph.edge(ends(link)) as { points: Point[] }).points })),
  };
}
