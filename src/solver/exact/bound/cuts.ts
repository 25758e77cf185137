import { limitsOf, notTaken, opposite, taken, total, type Limit, type Program } from '../program';
import { Closure } from './closure';
import type { Network } from './network';

/** A solution of the relaxation at one set of prices. Its values are 0, ½ or 1. */
export interface Vertex {
  readonly values: Float32Array;
  readonly gain: number;
  /** By how much it overdraws each limit; below zero where it leaves some. */
  readonly excess: readonly number[];
}

/** A vertex's gain, less what it overdraws at these prices. For the best vertex, that is a bound. */
export const worthAt = ({ gain, excess }: Vertex, prices: readonly number[]): number =>
  gain - total(prices, excess);

/** Finds the best choice at given prices on the limits. Each is a minimum cut, which starts from the last. */
export class Cuts {
  readonly limits: readonly Limit[];
  prices: readonly number[];
  /** How many cuts were made. */
  count = 0;
  private readonly closure: Closure;

  constructor(
    readonly program: Program,
    network: Network,
    private readonly shouldStop: () => boolean,
  ) {
    this.limits = limitsOf(program);
    this.prices = this.limits.map(() => 0);
    this.closure = new Closure(network);
    this.addWeights(program.gain, 1);
  }

  get flow(): Float64Array {
    return this.closure.flow;
  }

  /** The vertex that takes nothing. */
  get empty(): Vertex {
    const values = new Float32Array(this.program.gain.length);
    return { values, gain: 0, excess: this.limits.map(({ limit }) => -limit) };
  }

  /** Sends this much along each implication, half of it along the mirror. */
  preload(amounts: readonly number[]): void {
    const { flow, balance } = this.closure;
    const { implications } = this.program;
    for (let i = 0; i < implications.length; i++) {
      const { from, to } = implications[i];
      const half = (flow[2 * i] = flow[2 * i + 1] = amounts[i] / 2);
      balance[from] -= half;
      balance[to] += half;
      balance[opposite(to)] -= half;
      balance[opposite(from)] += half;
    }
  }

  bestAt(prices: readonly number[]): Vertex {
    const { closure, limits, program } = this;
    limits.forEach(({ amounts }, i) => this.addWeights(amounts, this.prices[i] - prices[i]));
    this.prices = prices;
    this.count++;
    closure.settle(this.shouldStop);
    const values = new Float32Array(program.gain.length);
    for (let variable = 0; variable < values.length; variable++) {
      values[variable] = (+closure.contains(taken(variable)) + +!closure.contains(notTaken(variable))) / 2;
    }
    const excess = limits.map(({ amounts, limit }) => total(amounts, values) - limit);
    return { values, gain: total(program.gain, values), excess };
  }

  private addWeights(amounts: readonly number[], factor: number): void {
    const { balance } = this.closure;
    for (let variable = 0; factor !== 0 && variable < amounts.length; variable++) {
      const change = (factor * amounts[variable]) / 2;
      balance[taken(variable)] += change;
      balance[notTaken(variable)] -= change;
    }
  }
}
