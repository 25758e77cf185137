import { DirectedGraph } from 'graphology';
import TinyQueue from 'tinyqueue';
import type { Section } from './sad';

type Dependent = Pick<Section, 'id' | 'dependsOn'>;

/** Edges run from a section to its prerequisites. */
export class DependencyGraph {
  private readonly graph = new DirectedGraph();

  constructor(sections: Iterable<Dependent> = []) {
    for (const section of sections) this.add(section);
  }

  add({ id, dependsOn }: Dependent): void {
    this.graph.mergeNode(keyOf(id));
    for (const prerequisite of dependsOn) this.graph.mergeEdge(keyOf(id), keyOf(prerequisite.id));
  }

  /** Orders the ids with prerequisites first, and otherwise as given. Those on or behind a cycle are left out. */
  workingOrder(ids: readonly string[]): string[] {
    const places = new Map(ids.map((id, place) => [keyOf(id), place]));
    const waitingFor = ids.map(
      (id) => this.graph.outNeighbors(keyOf(id)).filter((key) => places.has(key)).length,
    );
    const ready = new TinyQueue(ids.map((_, place) => place).filter((place) => waitingFor[place] === 0));
    const order: string[] = [];
    for (let place = ready.pop(); place !== undefined; place = ready.pop()) {
      order.push(ids[place]);
      this.graph.forEachInNeighbor(keyOf(ids[place]), (key) => {
        const dependent = places.get(key);
        if (dependent !== undefined && --waitingFor[dependent] === 0) ready.push(dependent);
      });
    }
    return order;
  }

  /** A shortest path of dependencies, both ends included. From a section to itself, that is a cycle. */
  path(from: string, to: string, within?: ReadonlySet<string>): string[] | undefined {
    const cameFrom = new Map<string, string>();
    const queue = [from];
    for (const id of queue) {
      for (const next of this.prerequisitesOf(id)) {
        if (next === to) {
          const path = [to];
          for (let at: string | undefined = id; at !== undefined; at = cameFrom.get(at)) path.push(at);
          return path.reverse();
        }
        if (next === from || cameFrom.has(next) || (within && !within.has(next))) continue;
        cameFrom.set(next, id);
        queue.push(next);
      }
    }
    return undefined;
  }

  /**
   * The groups of sections that depend on each other, by Kosaraju's two searches. It pauses at each `yield`,
   * and uses no recursion, which a long chain would overflow.
   */
  *cyclicGroups(): Generator<Set<string> | undefined> {
    const finished: string[] = [];
    const visited = new Set<string>();
    const stack = this.graph.mapNodes((key) => ({ key, leaving: false }));
    for (let visit = stack.pop(); visit; visit = stack.pop()) {
      if (visit.leaving) finished.push(visit.key);
      else if (!visited.has(visit.key)) {
        visited.add(visit.key);
        stack.push({ key: visit.key, leaving: true });
        this.graph.forEachOutNeighbor(visit.key, (key) => stack.push({ key, leaving: false }));
        yield;
      }
    }
    for (const start of finished.reverse()) {
      if (!visited.delete(start)) continue;
      const group = [start];
      for (const key of group)
        this.graph.forEachInNeighbor(key, (next) => visited.delete(next) && group.push(next));
      yield group.length > 1 || this.graph.hasEdge(start, start) ? new Set(group.map(idOf)) : undefined;
    }
  }

  private prerequisitesOf(id: string): string[] {
    return this.graph.hasNode(keyOf(id)) ? this.graph.outNeighbors(keyOf(id)).map(idOf) : [];
  }
}

// graphology keeps neighbours in plain objects, where a bare `__proto__` or `constructor` would misbehave.
const keyOf = (id: string) => `:${id}`;
const idOf = (key: string) => key.slice(1);
