import { relax, type Relaxation } from '../bound/relaxation';
import { complete } from '../bound/rounding';
import { limitsOf, notTaken, taken, type Assignment, type Literal } from '../program';
import { trafficOf } from './choice';
import { coreOf, expand } from './core';
import { withExcluded } from './fixing';

/**
 * Finds a good plan where conflicts make the relaxation take half of each rival, and rounding would drop both.
 * It picks winners, bars the losers, and relaxes again to spend the budget well.
 */
export function dive(relaxation: Relaxation, shouldStop: () => boolean): Assignment {
  const halves = halvesOf(relaxation);
  if (halves.length === 0 || shouldStop()) return complete(relaxation);
  const winners = settleHalves(atItsPrices(relaxation), shouldStop);
  const losers = halves.filter((step) => !winners[step]);
  const rest = losers.length > 0 && without(losers.map(taken), relaxation, shouldStop);
  return rest ? expand(rest.core, dive(rest.relaxation, shouldStop)) : complete(relaxation);
}

/** Decides the busiest half-taken step, whichever way leaves the higher bound, until none is left. */
function settleHalves(relaxation: Relaxation, shouldStop: () => boolean): Assignment {
  const { values } = relaxation.solution[0].vertex;
  const halves = halvesOf(relaxation);
  if (halves.length === 0 || shouldStop()) return new Uint8Array(values);
  const traffic = trafficOf(relaxation);
  const busiest = halves.reduce((a, b) => (traffic[b] > traffic[a] ? b : a));
  // At fixed prices, some best plan agrees with every whole value of the relaxation.
  const barred = [...values.keys()]
    .filter((step) => values[step] !== 0.5)
    .map((step) => (values[step] === 1 ? notTaken(step) : taken(step)));
  const [rest] = [taken(busiest), notTaken(busiest)]
    .flatMap((literal) => without([...barred, literal], relaxation, shouldStop) ?? [])
    .sort((a, b) => b.bound - a.bound);
  return rest ? expand(rest.core, settleHalves(rest.relaxation, shouldStop)) : new Uint8Array(values);
}

function halvesOf({ solution }: Relaxation): number[] {
  const { values } = solution[0].vertex;
  return [...values.keys()].filter((step) => values[step] === 0.5);
}

/** The same relaxation, with the prices charged to the gains in the place of the limits. */
function atItsPrices(relaxation: Relaxation): Relaxation {
  const { program, prices } = relaxation;
  const limits = limitsOf(program);
  const gain = program.gain.map((amount, step) =>
    limits.reduce((left, { amounts }, i) => left - prices[i] * amounts[step], amount),
  );
  const free = { ...program, gain, cost: gain.map(() => 0), budget: 0, floors: [], rows: [] };
  return { ...relaxation, program: free, prices: [0] };
}

function without(literals: readonly Literal[], parent: Relaxation, shouldStop: () => boolean) {
  const core = coreOf(parent, Infinity, withExcluded(parent.network, literals));
  if (!core) return undefined;
  const relaxation = relax(core, { shouldStop, start: core });
  return { core, relaxation, bound: core.fixedGain + relaxation.bound };
}
