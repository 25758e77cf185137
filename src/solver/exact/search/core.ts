import type { Relaxation } from '../bound/relaxation';
import {
  holds,
  notTaken,
  opposite,
  taken,
  total,
  variableOf,
  type Assignment,
  type Implication,
  type Literal,
  type Program,
  type Constraint,
} from '../program';
import { ruleOut } from './fixing';

/** The part of a program that is still undecided, as a program of its own, with the penalties that it inherits. */
export interface Core extends Program {
  /** The gain and the cost of the variables that are decided. */
  readonly fixedGain: number;
  readonly fixedCost: number;
  /** What the undecided variables may add in penalties. */
  readonly allowance: number;
  readonly prices: readonly number[];
  readonly literalPenalty: readonly number[];
  readonly slackPenalty: readonly number[];
  /** The number that each variable has in the whole program. */
  readonly origins: readonly number[];
  /** The decided variables, among zeros for the others. */
  readonly fixed: Assignment;
}

/** Completes an assignment of the core with the decided variables. */
export function expand({ fixed, origins }: Core, values: Assignment): Assignment {
  const whole = fixed.slice();
  origins.forEach((origin, variable) => (whole[origin] = values[variable]));
  return whole;
}

export const restrict = ({ origins }: Core, whole: Assignment): Assignment =>
  Uint8Array.from(origins, (origin) => whole[origin]);

/** The core that holds every plan with at most `allowance` in penalties, or nothing if there is no such plan. */
export function coreOf(
  relaxation: Relaxation,
  allowance: number,
  excluded = ruleOut(relaxation, allowance),
): Core | undefined {
  const { program } = relaxation;
  const fixed = new Uint8Array(program.gain.length);
  const places = new Int32Array(fixed.length).fill(-1);
  const origins: number[] = [];
  const literalPenalty: number[] = [];
  for (let variable = 0; variable < fixed.length; variable++) {
    const yes = taken(variable);
    const no = notTaken(variable);
    if (excluded[yes] && excluded[no]) return undefined;
    if (excluded[yes] || excluded[no]) {
      fixed[variable] = excluded[no];
      allowance -= relaxation.literalPenalty[excluded[no] ? yes : no];
    } else {
      places[variable] = origins.push(variable) - 1;
      literalPenalty.push(relaxation.literalPenalty[yes], relaxation.literalPenalty[no]);
    }
  }
  const isFree = (literal: Literal) => places[variableOf(literal)] >= 0;
  const renumber = (literal: Literal) => taken(places[variableOf(literal)]) + (literal & 1);

  const implications: Implication[] = [];
  const slackPenalty: number[] = [];
  for (let i = 0; i < program.implications.length; i++) {
    const { from, to } = program.implications[i];
    const penalty = relaxation.slackPenalty[i];
    if (isFree(from) && isFree(to)) {
      implications.push({ from: renumber(from), to: renumber(to) });
      slackPenalty.push(penalty);
    } else if (isFree(from)) literalPenalty[renumber(opposite(from))] += penalty;
    else if (isFree(to)) literalPenalty[renumber(to)] += penalty;
    else if (!holds(from, fixed) && holds(to, fixed)) allowance -= penalty;
  }

  const rows = program.rows.map((row) => restrictRow(row, places, fixed));
  const fixedCost = total(program.cost, fixed);
  if (allowance < 0 || fixedCost > program.budget) return undefined;
  if (rows.some((row) => row.variables.length === 0 && row.limit < 0)) return undefined;
  const free = (amounts: readonly number[]) => origins.map((variable) => amounts[variable]);
  return {
    gain: free(program.gain),
    cost: free(program.cost),
    budget: program.budget - fixedCost,
    floors: program.floors.map(({ amounts, limit }) => ({
      amounts: free(amounts),
      limit: limit - total(amounts, fixed),
    })),
    implications,
    rows: rows.filter((row) => row.variables.length > 0),
    fixedGain: total(program.gain, fixed),
    fixedCost,
    allowance,
    prices: relaxation.prices,
    literalPenalty,
    slackPenalty,
    origins,
    fixed,
  };
}

function restrictRow(
  { variables, weights, limit }: Constraint,
  places: Int32Array,
  fixed: Assignment,
): Constraint {
  return {
    variables: variables.map((variable) => places[variable]).filter((place) => place >= 0),
    weights: weights.filter((_, i) => places[variables[i]] >= 0),
    limit: variables.reduce((left, variable, i) => left - weights[i] * fixed[variable], limit),
  };
}
