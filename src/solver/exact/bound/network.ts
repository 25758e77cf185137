import { holds, opposite, type Assignment, type Literal, type Program } from '../program';

/**
 * The implications as a graph on literals. Implication i has four edges: `4i` from → to, `4i + 2` its mirror
 * ¬to → ¬from, and the reverses of those two, `4i + 1` and `4i + 3`.
 */
export class Network {
  readonly nodeCount: number;
  readonly head: Int32Array;
  /** The edges that leave node n are `edges[first[n]]` up to, not including, `edges[first[n + 1]]`. */
  readonly first: Int32Array;
  readonly edges: Int32Array;

  constructor({ gain, implications }: Program) {
    this.nodeCount = 2 * gain.length;
    const head = (this.head = new Int32Array(4 * implications.length));
    implications.forEach(({ from, to }, i) => {
      head[4 * i] = to;
      head[4 * i + 1] = from;
      head[4 * i + 2] = opposite(from);
      head[4 * i + 3] = opposite(to);
    });

    const first = (this.first = new Int32Array(this.nodeCount + 1));
    for (const node of head) first[node + 1]++;
    for (let node = 0; node < this.nodeCount; node++) first[node + 1] += first[node];
    const next = first.slice();
    this.edges = new Int32Array(head.length);
    for (let edge = 0; edge < head.length; edge++) this.edges[next[head[edge ^ 1]]++] = edge;
  }

  /** Whether all that the literal implies holds already. */
  allows(literal: Literal, values: Assignment): boolean {
    for (let at = this.first[literal]; at < this.first[literal + 1]; at++) {
      if (isForward(this.edges[at]) && !holds(this.head[this.edges[at]], values)) return false;
    }
    return true;
  }
}

export const isForward = (edge: number): boolean => (edge & 1) === 0;
export const implicationOf = (edge: number): number => edge >> 2;
