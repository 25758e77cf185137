/** A row of numbers that can tell in logarithmic time which is the first at or below a limit. */
export class MinTree {
  private readonly leaves: number;
  private readonly nodes: Float64Array;

  constructor(size: number) {
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(size, 1)));
    this.nodes = new Float64Array(2 * this.leaves).fill(Infinity);
  }

  set(place: number, value: number): void {
    const { nodes } = this;
    for (let node = this.leaves + place; node >= 1 && nodes[node] !== value; node >>= 1) {
      nodes[node] = value;
      value = Math.min(value, nodes[node ^ 1]);
    }
  }

  firstAtMost(limit: number): number | undefined {
    if (this.nodes[1] > limit) return undefined;
    let node = 1;
    while (node < this.leaves) node = this.nodes[2 * node] <= limit ? 2 * node : 2 * node + 1;
    return node - this.leaves;
  }
}
