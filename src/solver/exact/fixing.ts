import { implicationOf, isForward } from './network';
import { opposite, type Literal } from './program';
import type { Relaxation } from './relaxation';

/** A probe looks at no more edges than this, which keeps the whole pass linear. */
const PROBE_EDGES = 400;

/**
 * Finds literals that no plan can hold without paying more than `allowance` in penalties.
 * Returns a flag per literal, or nothing if no plan at all stays within the allowance.
 */
export function ruleOut(relaxation: Relaxation, allowance: number): Uint8Array | undefined {
  const { first, edges, head, nodeCount } = relaxation.network;
  const excluded = new Uint8Array(nodeCount);
  const exclude = (literal: Literal) => {
    const pending = [literal];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (excluded[node]) continue;
      excluded[node] = 1;
      for (let at = first[node]; at < first[node + 1]; at++) {
        if (!isForward(edges[at])) pending.push(head[edges[at]]);
      }
    }
  };

  relaxation.literalPenalty.forEach((penalty, literal) => penalty > allowance && exclude(literal));
  const isTooDear = prober(relaxation, excluded, allowance);
  for (let pass = 0, found = true; found && pass < 3; pass++) {
    found = false;
    for (let place = 0; place < nodeCount; place++) {
      const literal = pass % 2 ? nodeCount - 1 - place : place;
      if (excluded[literal] || excluded[opposite(literal)] || !isTooDear(literal)) continue;
      exclude(literal);
      found = true;
    }
  }
  return excluded.some((flag, literal) => flag && excluded[opposite(literal)]) ? undefined : excluded;
}

/**
 * Makes a test of whether a literal forces more than the allowance in penalties. Along any path from it to a
 * penalised literal, a plan must pay for an edge or for that literal; paths add up while they share no penalty.
 */
function prober(
  { network, literalPenalty, slackPenalty }: Relaxation,
  excluded: Uint8Array,
  allowance: number,
) {
  const { first, edges, head, nodeCount } = network;
  const seen = new Int32Array(nodeCount);
  const arrivedBy = new Int32Array(nodeCount);
  const unused = slackPenalty.slice();
  const queue = new Int32Array(nodeCount);
  let probe = 0;

  /** Charges the path from the start to `end` as much of `wanted` as it can bear. */
  const charge = (end: Literal, wanted: number, charged: number[]): number => {
    let amount = wanted;
    for (let edge = arrivedBy[end]; edge >= 0 && amount > 0; edge = arrivedBy[head[edge ^ 1]]) {
      if (!isForward(edge)) amount = Math.min(amount, unused[implicationOf(edge)]);
    }
    for (let edge = arrivedBy[end]; edge >= 0 && amount > 0; edge = arrivedBy[head[edge ^ 1]]) {
      if (isForward(edge)) continue;
      const implication = implicationOf(edge);
      unused[implication] = Math.max(0, unused[implication] - amount);
      charged.push(implication);
    }
    return amount;
  };

  return (start: Literal): boolean => {
    const charged: number[] = [];
    let forced = literalPenalty[start];
    let count = 0;
    seen[start] = ++probe;
    arrivedBy[start] = -1;
    queue[count++] = start;
    for (let done = 0, work = 0; done < count && work < PROBE_EDGES && forced <= allowance; done++) {
      const node = queue[done];
      for (let at = first[node]; at < first[node + 1] && work < PROBE_EDGES; at++, work++) {
        const edge = edges[at];
        const next = head[edge];
        if (seen[next] === probe || excluded[opposite(next)]) continue;
        if (!isForward(edge) && unused[implicationOf(edge)] <= 0) continue;
        arrivedBy[next] = edge;
        if (excluded[next] || next === opposite(start)) {
          forced += charge(next, 2 * allowance + 1, charged);
        } else {
          seen[next] = probe;
          queue[count++] = next;
          if (literalPenalty[next] > 0) forced += charge(next, literalPenalty[next], charged);
        }
      }
    }
    for (const implication of charged) unused[implication] = slackPenalty[implication];
    return forced > allowance;
  };
}
