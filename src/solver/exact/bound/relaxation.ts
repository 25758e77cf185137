import { noiseOf } from '../../../common/numbers';
import { notTaken, taken, valueOf, variableOf, type Program } from '../program';
import { Cuts } from './cuts';
import type { MixturePart } from './mixture';
import { Network } from './network';
import { findPrice, findPrices } from './prices';

/**
 * A bound, and an account of why any plan falls short of it:
 * `gain = bound − penalties − prices × what is left of the limits`, with no term below zero.
 */
export interface Relaxation {
  readonly program: Program;
  readonly network: Network;
  readonly bound: number;
  /** For the budget, and then for each floor. */
  readonly prices: readonly number[];
  /** For each literal, the penalty if it holds. */
  readonly literalPenalty: Float64Array;
  /** For each implication, the penalty if `to` holds although `from` does not. */
  readonly slackPenalty: Float64Array;
  /** The fractional plan that reaches the bound. It keeps the implications, though perhaps not the rows. */
  readonly solution: readonly MixturePart[];
  /** How many minimum cuts it took. */
  readonly cuts: number;
}

export interface RelaxOptions {
  readonly shouldStop: () => boolean;
  /** Any bound below this will do. */
  readonly cutoff?: number;
  /** The multipliers of a similar program. */
  readonly start?: { readonly prices: readonly number[]; readonly slackPenalty: readonly number[] };
}

/** Solves the linear relaxation, without the rows, by putting prices on the budget and the floors. */
export function relax(program: Program, { shouldStop, cutoff = -Infinity, start }: RelaxOptions): Relaxation {
  const network = new Network(program);
  const cuts = new Cuts(program, network, shouldStop);
  if (start) cuts.preload(start.slackPenalty);
  const isDone = (bound: number) => bound < cutoff || shouldStop();
  const solution = (program.floors.length > 0 ? findPrices : findPrice)(cuts, {
    guess: start?.prices,
    isDone,
  });
  const { bound, literalPenalty, slackPenalty } = account(program, cuts);
  return {
    program,
    network,
    bound,
    prices: cuts.prices,
    literalPenalty,
    slackPenalty,
    solution,
    cuts: cuts.count,
  };
}

/** Derives the bound from the flow alone. It is true for any flow, so an unfinished cut cannot falsify it. */
function account({ gain, implications }: Program, { limits, prices, flow }: Cuts) {
  const reduced = new Float64Array(gain);
  let bound = 0;
  for (let i = 0; i < limits.length; i++) {
    const { amounts, limit } = limits[i];
    for (let variable = 0; variable < gain.length; variable++)
      reduced[variable] -= prices[i] * amounts[variable];
    // High prices on floors nearly cancel, so the bound allows for their rounding.
    bound += prices[i] * limit + noiseOf(prices[i] * limit);
  }

  const slackPenalty = new Float64Array(implications.length);
  for (let i = 0; i < implications.length; i++) {
    const { from, to } = implications[i];
    const multiplier = (slackPenalty[i] = Math.max(0, flow[2 * i] + flow[2 * i + 1]));
    reduced[variableOf(from)] -= multiplier * (2 * valueOf(from) - 1);
    reduced[variableOf(to)] += multiplier * (2 * valueOf(to) - 1);
    bound += multiplier * (valueOf(from) - valueOf(to));
  }

  const literalPenalty = new Float64Array(2 * gain.length);
  for (let variable = 0; variable < gain.length; variable++) {
    const amount = reduced[variable];
    literalPenalty[amount > 0 ? notTaken(variable) : taken(variable)] = Math.abs(amount);
    bound += Math.max(0, amount);
  }
  return { bound, literalPenalty, slackPenalty };
}
