import { isForward, type Network } from './network';

const DUST = 1e-10;
const CUT_OFF = 2 ** 30;

/**
 * Finds the closed set of most weight, a minimum cut, by push-relabel: nodes with weight to spare send it to
 * the nodes that they imply. Any flow is a valid start, so the flow for one set of weights warms up the next.
 */
export class Closure {
  /** By pair of edges, `edge >> 1`. Forward edges have no limit; a reverse edge undoes this flow. */
  readonly flow: Float64Array;
  /** Each node's weight, plus what flows in, less what flows out. */
  readonly balance: Float64Array;
  private readonly distance: Int32Array;
  private readonly order: Int32Array;

  constructor(private readonly network: Network) {
    this.flow = new Float64Array(network.head.length / 2);
    this.balance = new Float64Array(network.nodeCount);
    this.distance = new Int32Array(network.nodeCount);
    this.order = new Int32Array(network.nodeCount);
  }

  /** Moves flow until no surplus can reach a deficit, or until told to stop. */
  settle(shouldStop: () => boolean): void {
    while (this.dischargeAll(this.measureDistances()) && !shouldStop());
  }

  /** After `settle`: whether the node is in the largest closed set of most weight. */
  contains(node: number): boolean {
    return this.distance[node] === CUT_OFF;
  }

  /** Searches backwards from the deficits. Returns how many nodes can reach one, listed nearest first. */
  private measureDistances(): number {
    const { first, edges, head, nodeCount } = this.network;
    const { distance, order, balance, flow } = this;
    let count = 0;
    for (let node = 0; node < nodeCount; node++) {
      distance[node] = balance[node] < -DUST ? 0 : CUT_OFF;
      if (distance[node] === 0) order[count++] = node;
    }
    for (let done = 0; done < count; done++) {
      const node = order[done];
      for (let at = first[node]; at < first[node + 1]; at++) {
        const edge = edges[at];
        const other = head[edge];
        if (distance[other] !== CUT_OFF || (isForward(edge) && flow[edge >> 1] <= DUST)) continue;
        distance[other] = distance[node] + 1;
        order[count++] = other;
      }
    }
    return count;
  }

  /**
   * Discharges the nodes with a surplus, farthest first so that surpluses merge on their way, until the
   * distances are stale enough to be worth measuring again. Returns whether there was any.
   */
  private dischargeAll(count: number): boolean {
    const active: number[] = [];
    for (let place = count - 1; place >= 0; place--) {
      if (this.balance[this.order[place]] > DUST) active.push(this.order[place]);
    }
    let relabelsLeft = count / 2 + 10;
    for (let done = 0; done < active.length && relabelsLeft > 0; done++) {
      while (!this.pushFrom(active[done], active)) relabelsLeft--;
    }
    return active.length > 0;
  }

  /** Pushes a node's surplus one level nearer. If some is left, relabels the node and returns false. */
  private pushFrom(node: number, active: number[]): boolean {
    const { first, edges, head } = this.network;
    const { distance, balance, flow } = this;
    let nearest = CUT_OFF;
    for (let at = first[node]; at < first[node + 1]; at++) {
      const edge = edges[at];
      const other = head[edge];
      const amount = isForward(edge) ? balance[node] : Math.min(balance[node], flow[edge >> 1]);
      if (amount <= DUST) continue;
      if (distance[other] >= distance[node]) {
        nearest = Math.min(nearest, distance[other]);
        continue;
      }
      flow[edge >> 1] += isForward(edge) ? amount : -amount;
      if (balance[other] <= DUST && balance[other] + amount > DUST) active.push(other);
      balance[other] += amount;
      balance[node] -= amount;
      if (balance[node] <= DUST) return true;
    }
    distance[node] = Math.min(nearest + 1, CUT_OFF);
    return distance[node] === CUT_OFF;
  }
}
