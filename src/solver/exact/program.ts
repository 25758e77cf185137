/** A 0/1 variable and its value in one number: `2v` says that v is taken, `2v + 1` that it is not. */
export type Literal = number;

export const taken = (variable: number): Literal => 2 * variable;
export const notTaken = (variable: number): Literal => 2 * variable + 1;
export const opposite = (literal: Literal): Literal => literal ^ 1;
export const variableOf = (literal: Literal): number => literal >> 1;
/** The variable's value when the literal holds. */
export const valueOf = (literal: Literal): number => 1 - (literal & 1);

/** If `from` holds, so does `to`. Prerequisites and conflicts between two steps both have this form. */
export interface Implication {
  readonly from: Literal;
  readonly to: Literal;
}

/** Any other constraint: the weighted sum of some variables is at most `limit`. */
export interface Constraint {
  readonly variables: readonly number[];
  readonly weights: readonly number[];
  readonly limit: number;
}

/** The amounts of all taken variables add up to at most `limit`. */
export interface Limit {
  readonly amounts: readonly number[];
  readonly limit: number;
}

/** A 0/1 program: most gain within the budget, the floors, the implications and the rows. */
export interface Program {
  readonly gain: readonly number[];
  readonly cost: readonly number[];
  readonly budget: number;
  /** With their signs turned, so that they are limits like the budget. */
  readonly floors: readonly Limit[];
  readonly implications: readonly Implication[];
  readonly rows: readonly Constraint[];
}

/** One value, 0 or 1, per variable. */
export type Assignment = Uint8Array;

export const holds = (literal: Literal, values: Assignment): boolean =>
  values[variableOf(literal)] === valueOf(literal);

export function total(amounts: readonly number[], values: ArrayLike<number>): number {
  let result = 0;
  for (let variable = 0; variable < amounts.length; variable++)
    result += amounts[variable] * values[variable];
  return result;
}

export const keepsRow = ({ variables, weights, limit }: Constraint, values: ArrayLike<number>): boolean =>
  variables.reduce((used, variable, i) => used + weights[i] * values[variable], 0) <= limit;

/** Whether an assignment keeps every constraint other than the limits. */
export function isConsistent({ implications, rows }: Program, values: Assignment): boolean {
  return (
    implications.every(({ from, to }) => !holds(from, values) || holds(to, values)) &&
    rows.every((row) => keepsRow(row, values))
  );
}

export const limitsOf = ({ cost, budget, floors }: Program): Limit[] => [
  { amounts: cost, limit: budget },
  ...floors,
];

/** Every constraint as a row, for a general solver. */
export function allRowsOf(program: Program): Constraint[] {
  return [
    ...limitsOf(program).map(limitAsRow),
    ...program.implications.map(implicationAsRow),
    ...program.rows,
  ];
}

function limitAsRow({ amounts, limit }: Limit): Constraint {
  const variables = [...amounts.keys()].filter((variable) => amounts[variable] !== 0);
  return { variables, weights: variables.map((variable) => amounts[variable]), limit };
}

export function implicationAsRow({ from, to }: Implication): Constraint {
  const [a, b] = [variableOf(from), variableOf(to)];
  const limit = valueOf(from) - valueOf(to);
  const weights = [2 * valueOf(from) - 1, 1 - 2 * valueOf(to)];
  return a === b
    ? { variables: [a], weights: [weights[0] + weights[1]], limit }
    : { variables: [a, b], weights, limit };
}
