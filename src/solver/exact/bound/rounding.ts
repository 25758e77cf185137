import TinyQueue from 'tinyqueue';
import { taken, total, valueOf, variableOf, type Assignment } from '../program';
import type { Relaxation } from './relaxation';

/** Spends what the relaxation's plan leaves of the budget: least penalty first, then most gain per cost. */
export function complete({ program, network, literalPenalty, solution }: Relaxation): Assignment {
  const { gain, cost } = program;
  const { first, edges, head } = network;
  const values = new Uint8Array(solution[0].vertex.values);
  let room = program.budget - total(cost, values);

  const isOpen = (step: number) => !values[step] && cost[step] <= room && network.allows(taken(step), values);
  const penalty = (step: number) => Math.round(1e6 * literalPenalty[taken(step)]);
  const queue = new TinyQueue(
    gain.map((_, step) => step).filter(isOpen),
    (a, b) => penalty(a) - penalty(b) || gain[b] * cost[a] - gain[a] * cost[b] || a - b,
  );
  for (let step = queue.pop(); step !== undefined; step = queue.pop()) {
    if (!isOpen(step)) continue;
    values[step] = 1;
    room -= cost[step];
    for (let at = first[taken(step)]; at < first[taken(step) + 1]; at++) {
      const dependent = head[edges[at]];
      if (valueOf(dependent) === 1 && isOpen(variableOf(dependent))) queue.push(variableOf(dependent));
    }
  }
  return values;
}
