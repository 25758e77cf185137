/** An item's id, or several ids of which any one will do. */
export type Requirement = string | readonly string[];

/** Something that can be put in a package. */
export interface Item {
  readonly id: string;
  readonly score: number;
  readonly cost: number;
  /** Every entry must hold for the item to be chosen. */
  readonly requires?: readonly Requirement[];
  /** What it adds towards each of the problem's floors, in their order. It may be negative. */
  readonly shares?: readonly number[];
}

/** A budgeted package problem with prerequisites and incompatibilities. */
export interface Problem {
  readonly budget: number;
  readonly items: readonly Item[];
  /** At most one item of each group is chosen. */
  readonly incompatible?: readonly (readonly string[])[];
  /** For each, the least that the chosen items' shares must add up to. Only `auto` can promise them. */
  readonly floors?: readonly number[];
}

export const SOLVER_NAMES = ['auto', 'bf', 'gv', 'td'] as const;
export type SolverName = (typeof SOLVER_NAMES)[number];

export const SOLVERS: Record<SolverName, { readonly title: string; readonly summary: string }> = {
  auto: { title: 'Best plan', summary: 'Finds the best plan and proves it, or says how close it came.' },
  bf: { title: 'Breadth-first Pickings', summary: 'Takes the largest gains within reach, then trades up.' },
  gv: { title: 'Greedy-value Pickings', summary: 'Takes the most gain per cost, prerequisites included.' },
  td: { title: 'Top-down Pickings', summary: 'Starts from the ideal set, then fits in its prerequisites.' },
};

export const DEFAULT_TIME_LIMIT = 5;

/** A valid package, and what is known about how good it is. */
export interface Solution {
  readonly solver: SolverName;
  readonly items: readonly string[];
  readonly score: number;
  readonly cost: number;
  /** Proven: no package scores more, and none scores the same for less. */
  readonly optimal: boolean;
  /** No package scores more than this; null where nothing is proven. */
  readonly bound: number | null;
  /** Set when the search ended early. */
  readonly stopped?: 'time-limit' | 'cancelled';
  /** No package that meets the floors was found, and `items` is empty. With `optimal`, there is none. */
  readonly floorsUnmet?: boolean;
  /** Something that went wrong without preventing a result. */
  readonly warning?: string;
}

export interface SolveOptions {
  readonly solver?: SolverName;
  /** In seconds. */
  readonly timeLimit?: number;
  /** Stop once within this share of the bound. */
  readonly gap?: number;
  /** Ends the search, which then returns the best package so far. */
  readonly signal?: AbortSignal;
  /** Hears of each better package or bound while the search goes on. */
  readonly onProgress?: (solution: Solution) => void;
}

export type Solve = (problem: Problem, options?: SolveOptions) => Promise<Solution>;

/** Shares that fall short of a floor by no more than this meet it: they are sums of rounded fractions. */
export const toleranceOf = (floor: number): number => 1e-9 * Math.max(1, Math.abs(floor));

export const optionsOf = (requirement: Requirement): readonly string[] =>
  typeof requirement === 'string' ? [requirement] : requirement;
