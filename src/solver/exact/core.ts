import { ruleOut } from './fixing';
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
  type Row,
} from './program';
import type { Relaxation } from './relaxation';

/** The part of a program that is still undecided, as a program of its own. */
export interface Core extends Program {
  /** The gain of the variables that are decided. */
  readonly fixedGain: number;
  /** What the undecided variables may add in penalties. */
  readonly allowance: number;
  readonly literalPenalty: readonly number[];
  readonly slackPenalty: readonly number[];
  /** Completes an assignment of the core with the decided variables. */
  expand(values: Assignment): Assignment;
  restrict(values: Assignment): Assignment;
}

/** The core that holds every plan with at most `allowance` in penalties, or nothing if there is no such plan. */
export function coreOf(relaxation: Relaxation, allowance: number): Core | undefined {
  const { program } = relaxation;
  const excluded = ruleOut(relaxation, allowance);
  if (!excluded) return undefined;

  const fixed = new Uint8Array(program.gain.length);
  const places = new Int32Array(fixed.length).fill(-1);
  const free: number[] = [];
  const literalPenalty: number[] = [];
  for (let variable = 0; variable < fixed.length; variable++) {
    const [yes, no] = [taken(variable), notTaken(variable)];
    if (excluded[yes] || excluded[no]) {
      fixed[variable] = excluded[no];
      allowance -= relaxation.literalPenalty[excluded[no] ? yes : no];
    } else {
      places[variable] = free.push(variable) - 1;
      literalPenalty.push(relaxation.literalPenalty[yes], relaxation.literalPenalty[no]);
    }
  }
  const isFree = (literal: Literal) => places[variableOf(literal)] >= 0;
  const renumber = (literal: Literal) => taken(places[variableOf(literal)]) + (literal & 1);

  const implications: Implication[] = [];
  const slackPenalty: number[] = [];
  program.implications.forEach(({ from, to }, i) => {
    const penalty = relaxation.slackPenalty[i];
    if (isFree(from) && isFree(to)) {
      implications.push({ from: renumber(from), to: renumber(to) });
      slackPenalty.push(penalty);
    } else if (isFree(from)) literalPenalty[renumber(opposite(from))] += penalty;
    else if (isFree(to)) literalPenalty[renumber(to)] += penalty;
    else if (!holds(from, fixed) && holds(to, fixed)) allowance -= penalty;
  });

  const rows = program.rows.map((row) => restrictRow(row, places, fixed));
  const budget = program.budget - total(program.cost, fixed);
  if (allowance < 0 || budget < 0 || rows.some((row) => row.variables.length === 0 && row.limit < 0)) {
    return undefined;
  }
  return {
    gain: free.map((variable) => program.gain[variable]),
    cost: free.map((variable) => program.cost[variable]),
    budget,
    implications,
    rows: rows.filter((row) => row.variables.length > 0),
    fixedGain: total(program.gain, fixed),
    allowance,
    literalPenalty,
    slackPenalty,
    expand: (values) =>
      fixed.map((value, variable) => (places[variable] < 0 ? value : values[places[variable]])),
    restrict: (values) => Uint8Array.from(free, (variable) => values[variable]),
  };
}

function restrictRow({ variables, weights, limit }: Row, places: Int32Array, fixed: Assignment): Row {
  return {
    variables: variables.map((variable) => places[variable]).filter((place) => place >= 0),
    weights: weights.filter((_, i) => places[variables[i]] >= 0),
    limit: variables.reduce((left, variable, i) => left - weights[i] * fixed[variable], limit),
  };
}
