import { isForward, Network } from '../bound/network';
import { holds, isConsistent, total, valueOf, variableOf, type Assignment, type Program } from '../program';

const MOVES_PER_VARIABLE = 300;
const MAX_MOVES = 2_000_000;
const MAX_FLIPS_PER_MOVE = 24;
/** Straying from the budget, either way, costs this share of the price on top of the price. */
const BUDGET_PULL = 0.25;
/** The first temperature, as a share of what a typical variable is worth. */
const HEAT = 0.25;

/**
 * Simulated annealing, to give HiGHS a start near the optimum. A move flips one variable and all that this
 * implies. The generator has a fixed seed, so the same program always gives the same result.
 */
export function anneal(
  program: Program,
  start: Assignment,
  price: number,
  shouldStop: () => boolean,
): Assignment {
  const { gain, cost, budget } = program;
  const network = new Network(program);
  const { first, edges, head, nodeCount } = network;
  const values = start.slice();
  const flipped = new Int32Array(MAX_FLIPS_PER_MOVE);
  const random = xorshift();
  let flips = 0;

  const isFreeLunch = Uint8Array.from({ length: nodeCount }, (_, literal) => {
    const [amount, effort] = [gain[variableOf(literal)], cost[variableOf(literal)]];
    return +(valueOf(literal) === 1 ? amount > 0 && effort === 0 : amount <= 0 && effort > 0);
  });
  /** Adds to the move the flips that it has made free: gains that cost nothing, and costs that gain nothing. */
  const followUp = () => {
    for (let done = 0; done < flips; done++) {
      const node = flipped[done];
      for (let at = first[node]; at < first[node + 1] && flips < MAX_FLIPS_PER_MOVE; at++) {
        const next = head[edges[at]];
        if (
          isForward(edges[at]) ||
          !isFreeLunch[next] ||
          holds(next, values) ||
          !network.allows(next, values)
        )
          continue;
        values[variableOf(next)] ^= 1;
        flipped[flips++] = next;
      }
    }
  };

  /** Makes the literal hold, and what it implies. False if that takes too many flips or undoes one of them. */
  const assert = (literal: number): boolean => {
    values[variableOf(literal)] ^= 1;
    flipped[0] = literal;
    flips = 1;
    for (let done = 0; done < flips; done++) {
      const node = flipped[done];
      for (let at = first[node]; at < first[node + 1]; at++) {
        const next = head[edges[at]];
        if (!isForward(edges[at]) || holds(next, values)) continue;
        if (flips === MAX_FLIPS_PER_MOVE) return false;
        for (let i = 0; i < flips; i++) if (variableOf(flipped[i]) === variableOf(next)) return false;
        values[variableOf(next)] ^= 1;
        flipped[flips++] = next;
      }
    }
    return true;
  };
  const merit = (gained: number, spent: number) =>
    gained - price * (spent + BUDGET_PULL * Math.abs(spent - budget));

  let [gained, spent] = [total(gain, values), total(cost, values)];
  let [best, bestGain] = [start, gained];
  const moves = Math.min(MOVES_PER_VARIABLE * gain.length, MAX_MOVES);
  const hottest =
    (HEAT * gain.reduce((all, amount, v) => all + Math.abs(amount - price * cost[v]), 0)) / gain.length;
  for (let move = 0; move < moves && (move % 50_000 > 0 || !shouldStop()); move++) {
    const either = Math.floor(random() * nodeCount);
    let [nextGain, nextCost] = [gained, spent];
    const isPossible = assert(holds(either, values) ? either ^ 1 : either);
    if (isPossible) followUp();
    for (let i = 0; i < flips; i++) {
      const sign = 2 * valueOf(flipped[i]) - 1;
      nextGain += sign * gain[variableOf(flipped[i])];
      nextCost += sign * cost[variableOf(flipped[i])];
    }
    const loss = merit(gained, spent) - merit(nextGain, nextCost);
    if (isPossible && (loss <= 0 || loss < -hottest * (1 - move / moves) * Math.log(random()))) {
      [gained, spent] = [nextGain, nextCost];
      if (gained > bestGain && spent <= budget) [best, bestGain] = [values.slice(), gained];
    } else for (let i = 0; i < flips; i++) values[variableOf(flipped[i])] ^= 1;
  }
  // Moves know nothing of rows.
  return isConsistent(program, best) ? best : start;
}

function xorshift(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
