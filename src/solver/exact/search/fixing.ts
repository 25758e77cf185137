import { implicationOf, isForward, type Network } from '../bound/network';
import type { Relaxation } from '../bound/relaxation';
import { notTaken, opposite, taken, type Literal } from '../program';

/** How often each literal is probed, and how many edges one probe may look at. That keeps a pass linear. */
interface Probes {
  readonly passes: number;
  readonly edges: number;
}

const DEEP_PROBES: Probes = { passes: 3, edges: 400 };
export const SHALLOW_PROBES: Probes = { passes: 1, edges: 50 };

/** Flags the literals that no plan can hold without paying more than `allowance` in penalties. */
export function ruleOut(relaxation: Relaxation, allowance: number, probes = DEEP_PROBES): Uint8Array {
  const { network, literalPenalty } = relaxation;
  const { nodeCount } = network;
  const excluded = new Uint8Array(nodeCount);
  for (let literal = 0; literal < nodeCount; literal++) {
    if (literalPenalty[literal] > allowance && !excluded[literal]) exclude(network, literal, excluded);
  }

  const isHarmless = literalsOfSolution(relaxation);
  const isTooDear = prober(relaxation, excluded, allowance, probes.edges);
  for (let pass = 0, found = true; found && pass < probes.passes; pass++) {
    found = false;
    for (let place = 0; place < nodeCount; place++) {
      const literal = pass % 2 ? nodeCount - 1 - place : place;
      if (isHarmless[literal] || excluded[literal] || excluded[opposite(literal)] || !isTooDear(literal))
        continue;
      exclude(network, literal, excluded);
      found = true;
    }
  }
  return excluded;
}

/** The flags of `others`, with these literals and all that imply them. */
export function withExcluded(
  network: Network,
  literals: readonly Literal[],
  others?: Uint8Array,
): Uint8Array {
  const excluded = others?.slice() ?? new Uint8Array(network.nodeCount);
  for (const literal of literals) exclude(network, literal, excluded);
  return excluded;
}

function exclude({ first, edges, head }: Network, literal: Literal, excluded: Uint8Array): void {
  const pending = [literal];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (excluded[node]) continue;
    excluded[node] = 1;
    for (let at = first[node]; at < first[node + 1]; at++) {
      if (!isForward(edges[at])) pending.push(head[edges[at]]);
    }
  }
}

/** The literals that the relaxation's solution holds in part. They force no penalty, so they need no probe. */
function literalsOfSolution({ network, solution }: Relaxation): Uint8Array {
  const isHeld = new Uint8Array(network.nodeCount);
  for (const { vertex } of solution) {
    const { values } = vertex;
    for (let variable = 0; variable < values.length; variable++) {
      if (values[variable] > 0) isHeld[taken(variable)] = 1;
      if (values[variable] < 1) isHeld[notTaken(variable)] = 1;
    }
  }
  return isHeld;
}

/**
 * Makes a test of whether a literal forces more than the allowance in penalties. Along any path from it to a
 * penalised literal, a plan must pay for an edge or for that literal; paths add up while they share no penalty.
 */
function prober(
  { network, literalPenalty, slackPenalty }: Relaxation,
  excluded: Uint8Array,
  allowance: number,
  probeEdges: number,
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
    for (let done = 0, work = 0; done < count && work < probeEdges && forced <= allowance; done++) {
      const node = queue[done];
      for (let at = first[node]; at < first[node + 1] && work < probeEdges; at++, work++) {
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
