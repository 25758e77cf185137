import type { Core } from './core';
import { implicationAsRow, notTaken, taken, type Assignment } from '../program';
import type { Reach } from './effort';
import { sweepOrder } from './sweep-order';

/** The variables taken so far, last first. */
interface Trail {
  readonly variable: number;
  readonly before: Trail | undefined;
}

interface State {
  readonly cost: number;
  readonly gain: number;
  readonly penalty: number;
  readonly trail: Trail | undefined;
}

/**
 * Solves a core exactly by dynamic programming: most gain, then least cost, of the plans within its allowance.
 * It decides one variable at a time, and of the states that agree on the frontier keeps those that none beats.
 * It ignores floors, so its plan is the best only if it happens to meet them.
 */
export function sweep(core: Core, reach: Reach): Assignment | 'no-plan' | 'too-hard' {
  // A state that beats another on cost and gain may lose on a floor, and pay for that in penalties.
  if (core.prices.some((price, limit) => limit > 0 && price > 0)) return 'too-hard';
  const constraints = [...core.implications.map(implicationAsRow), ...core.rows];
  const order = sweepOrder(core.gain.length, constraints, reach.width);
  if (!order) return 'too-hard';

  /** What closing these constraints costs in penalties; infinite if one is broken. */
  const penaltyOf = (closing: readonly number[], bits: number) => {
    let penalty = 0;
    for (const index of closing) {
      const { variables, weights, limit } = constraints[index];
      let used = 0;
      for (let i = 0; i < variables.length; i++) if (bits & order.bitOf[variables[i]]) used += weights[i];
      if (used > limit) return Infinity;
      if (used < limit && index < core.slackPenalty.length) penalty += core.slackPenalty[index];
    }
    return penalty;
  };

  let statesLeft = reach.states;
  let fronts = new Map<number, State[]>([[0, [{ cost: 0, gain: 0, penalty: 0, trail: undefined }]]]);
  for (const { variable, closing, keep } of order.turns) {
    const next = new Map<number, State[]>();
    for (const [frontier, states] of fronts) {
      for (const take of [false, true]) {
        const bits = take ? frontier | order.bitOf[variable] : frontier;
        const penalty =
          core.literalPenalty[take ? taken(variable) : notTaken(variable)] + penaltyOf(closing, bits);
        const advanced = penalty > core.allowance ? [] : advance(core, states, variable, take, penalty);
        if (advanced.length === 0) continue;
        const rivals = next.get(bits & keep);
        next.set(bits & keep, rivals ? mergeFronts(rivals, advanced) : advanced);
        statesLeft -= advanced.length + 4;
      }
      if (statesLeft < 0) return 'too-hard';
    }
    fronts = next;
  }

  const best = fronts.get(0)?.at(-1);
  if (!best) return 'no-plan';
  const values = new Uint8Array(core.gain.length);
  for (let trail = best.trail; trail; trail = trail.before) values[trail.variable] = 1;
  return values;
}

function advance(core: Core, states: State[], variable: number, take: boolean, added: number): State[] {
  if (!take && added === 0) return states;
  const [extraCost, extraGain] = take ? [core.cost[variable], core.gain[variable]] : [0, 0];
  const advanced: State[] = [];
  for (const state of states) {
    const cost = state.cost + extraCost;
    const penalty = state.penalty + added;
    if (cost > core.budget) break;
    if (penalty > core.allowance) continue;
    const trail = take ? { variable, before: state.trail } : state.trail;
    advanced.push({ cost, gain: state.gain + extraGain, penalty, trail });
  }
  return advanced;
}

const SAME_GAIN = 1e-9;

/** Merges two lists by rising cost, dropping each state that costs more than another and gains no more. */
function mergeFronts(a: readonly State[], b: readonly State[]): State[] {
  const merged: State[] = [];
  let most = -Infinity;
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const fromA = j === b.length || (i < a.length && (a[i].cost - b[j].cost || b[j].gain - a[i].gain) <= 0);
    const state = fromA ? a[i++] : b[j++];
    if (state.gain <= most + SAME_GAIN) continue;
    most = state.gain;
    merged.push(state);
  }
  return merged;
}
