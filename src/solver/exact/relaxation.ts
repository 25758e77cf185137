import { Closure } from './closure';
import { Network } from './network';
import { notTaken, taken, total, valueOf, variableOf, type Assignment, type Program } from './program';

/**
 * A bound, and an account of why any plan falls short of it:
 * `gain = bound − penalties − price × unspent budget`, with no term below zero.
 */
export interface Relaxation {
  readonly program: Program;
  readonly network: Network;
  readonly bound: number;
  readonly price: number;
  /** For each literal, the penalty if it holds. */
  readonly literalPenalty: Float64Array;
  /** For each implication, the penalty if `to` holds although `from` does not. */
  readonly slackPenalty: Float64Array;
  /** A nearly complete plan within the budget. It keeps the implications, though perhaps not the rows. */
  readonly rounded: Assignment;
}

/** A solution of the relaxation at one price. Its values are 0, ½ or 1. */
interface Vertex {
  readonly values: Float32Array;
  readonly gain: number;
  readonly cost: number;
}

const MAX_ROUNDS = 60;

/**
 * Solves the linear relaxation, without the rows, by putting a price on cost. At each price the best choice
 * is a minimum cut; the next price is where the best choices over and under the budget are worth the same.
 */
export function relax(
  program: Program,
  shouldStop: () => boolean,
  network = new Network(program),
): Relaxation {
  const { gain, cost, budget } = program;
  const closure = new Closure(network);
  let price = 0;

  const solveAt = (next: number, isFirst = false): Vertex => {
    for (let variable = 0; variable < gain.length; variable++) {
      const change = ((isFirst ? gain[variable] : 0) - (next - price) * cost[variable]) / 2;
      closure.balance[taken(variable)] += change;
      closure.balance[notTaken(variable)] -= change;
    }
    price = next;
    closure.settle(shouldStop);
    const values = new Float32Array(gain.length);
    for (let variable = 0; variable < gain.length; variable++) {
      values[variable] = (+closure.contains(taken(variable)) + +!closure.contains(notTaken(variable))) / 2;
    }
    return { values, gain: total(gain, values), cost: total(cost, values) };
  };

  let under: Vertex = { values: new Float32Array(gain.length), gain: 0, cost: 0 };
  let over = solveAt(0, true);
  if (over.cost <= budget) under = over;
  for (let round = 0; under !== over && round < MAX_ROUNDS && !shouldStop(); round++) {
    const vertex = solveAt(Math.max(0, (over.gain - under.gain) / (over.cost - under.cost)));
    const improvement = vertex.gain - under.gain - price * (vertex.cost - under.cost);
    if (improvement <= 1e-11 * (1 + Math.abs(over.gain))) break;
    if (vertex.cost > budget) over = vertex;
    else under = vertex;
  }
  return {
    program,
    network,
    price,
    ...account(program, price, closure.flow),
    rounded: Uint8Array.from(under.values),
  };
}

/** Derives the bound from the flow alone. It is true for any flow, so an unfinished cut cannot falsify it. */
function account({ gain, cost, budget, implications }: Program, price: number, flow: Float64Array) {
  const reduced = gain.map((amount, variable) => amount - price * cost[variable]);
  const slackPenalty = new Float64Array(implications.length);
  let bound = price * budget;
  implications.forEach(({ from, to }, i) => {
    const multiplier = (slackPenalty[i] = Math.max(0, flow[2 * i] + flow[2 * i + 1]));
    reduced[variableOf(from)] -= multiplier * (2 * valueOf(from) - 1);
    reduced[variableOf(to)] += multiplier * (2 * valueOf(to) - 1);
    bound += multiplier * (valueOf(from) - valueOf(to));
  });

  const literalPenalty = new Float64Array(2 * gain.length);
  reduced.forEach((amount, variable) => {
    literalPenalty[amount > 0 ? notTaken(variable) : taken(variable)] = Math.abs(amount);
    bound += Math.max(0, amount);
  });
  return { bound, literalPenalty, slackPenalty };
}
