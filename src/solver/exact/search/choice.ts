import type { Relaxation } from '../bound/relaxation';
import { keepsRow, notTaken, taken, variableOf, type Literal } from '../program';

/** How much flow passes through each variable. Deciding one that carries much moves the bound most. */
export function trafficOf({ program, slackPenalty }: Relaxation): Float64Array {
  const traffic = new Float64Array(program.gain.length);
  for (let i = 0; i < slackPenalty.length; i++) {
    const { from, to } = program.implications[i];
    traffic[variableOf(from)] += slackPenalty[i];
    traffic[variableOf(to)] += slackPenalty[i];
  }
  return traffic;
}

/** What is wrong with a variable's value in the relaxation, the most pressing last. */
const [NOTHING, IN_BROKEN_ROW, FRACTIONAL, HALF_TAKEN] = [0, 1, 2, 3];

/**
 * The variable to branch on, as the literal that is nearer the relaxation's solution.
 * Nothing, if all doubt about that solution was in the excluded part, and the rest should be relaxed again first.
 */
export function likelierBranch(relaxation: Relaxation, excluded: Uint8Array): Literal | undefined {
  const { program, solution } = relaxation;
  const traffic = trafficOf(relaxation);
  const brokenRows = program.rows.filter((row) => !keepsRow(row, solution[0].vertex.values));
  const inBrokenRow = new Set(brokenRows.flatMap((row) => row.variables));

  let choice: Literal | undefined;
  let [worst, most] = [NOTHING, -1];
  let hasShrunk = false;
  for (let variable = 0; variable < traffic.length; variable++) {
    if (excluded[taken(variable)] || excluded[notTaken(variable)]) {
      hasShrunk = true;
      continue;
    }
    let value = 0;
    let fault = inBrokenRow.has(variable) ? IN_BROKEN_ROW : NOTHING;
    for (const { vertex, share } of solution) {
      value += share * vertex.values[variable];
      if (vertex.values[variable] === 0.5) fault = HALF_TAKEN;
    }
    const doubt = Math.min(value, 1 - value);
    if (doubt > 1e-9) fault = Math.max(fault, FRACTIONAL);
    const weight = (doubt + 1e-3) * (traffic[variable] + 1e-3);
    if (fault < worst || (fault === worst && weight <= most)) continue;
    choice = value >= 0.5 ? taken(variable) : notTaken(variable);
    worst = fault;
    most = weight;
  }
  return worst === NOTHING && hasShrunk ? undefined : choice;
}
