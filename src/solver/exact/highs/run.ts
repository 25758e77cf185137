import type { Highs, ModelData } from 'highs';
import { allRowsOf, type Assignment, type Program, type Constraint } from '../program';

let loading: Promise<Highs> | undefined;

/** Compiles the WebAssembly on first use; most plans are proven without it. */
export function loadHighs(): Promise<Highs> {
  const quiet = () => undefined;
  return (loading ??= import('highs').then((module) => module.default({ print: quiet, printErr: quiet })));
}

export interface HighsRun {
  /** A known plan to start from. */
  readonly start?: Assignment;
  /** Plans that gain less than this are of no interest. */
  readonly leastGain?: number;
  /** Returns whether the plan is valid. */
  onPlan(values: Assignment): boolean;
  onBound?(gain: number): void;
  shouldStop(): boolean;
}

/** Hands a program to HiGHS. Returns whether it proved that nothing beats the plans that it reported. */
export function runHighs(highs: Highs, program: Program, run: HighsRun): boolean {
  if (program.gain.length === 0) {
    run.onPlan(new Uint8Array());
    return true;
  }
  // A plan that only HiGHS's tolerances admit may have hidden valid ones, so it is barred and the search repeated.
  for (let { rows } = program; !run.shouldStop();) {
    const barred: Constraint[] = [];
    const onPlan = (values: Assignment) => {
      const isValid = run.onPlan(values);
      if (!isValid) barred.push(rowAgainst(values));
      return isValid;
    };
    const isProven = runOnce(highs, { ...program, rows }, { ...run, onPlan });
    if (barred.length === 0) return isProven;
    rows = [...rows, ...barred];
  }
  return false;
}

/** The row that every other assignment keeps. */
const rowAgainst = (values: Assignment): Constraint => ({
  variables: [...values.keys()],
  weights: Array.from(values, (value) => 2 * value - 1),
  limit: values.reduce((count, value) => count + value, -1),
});

function runOnce(highs: Highs, program: Program, run: HighsRun): boolean {
  const { callbackType, modelStatus } = highs.constants;
  const report = (values: Float64Array) => run.onPlan(Uint8Array.from(values, Math.round));
  const model = highs.createModel(toModel(highs, program));
  try {
    model.options.set({
      output_flag: false,
      // With HiGHS's default gap, "optimal" would be no proof.
      mip_rel_gap: 0,
      // The default takes 0.999999 for 1, which is a whole unit of a cost near a million.
      mip_feasibility_tolerance: 1e-9,
      mip_heuristic_run_feasibility_jump: false,
      // The start that we pass is already good, so these searches for one rarely repay their time.
      mip_heuristic_run_rins: false,
      mip_heuristic_run_root_reduced_cost: false,
      ...(run.leastGain !== undefined && { objective_bound: -run.leastGain }),
    });
    if (run.start) model.setSolution({ colValue: Float64Array.from(run.start) });
    model.run({
      [callbackType.mipImprovingSolution]: ({ data }) =>
        void (data.mip_solution && report(data.mip_solution)),
      [callbackType.mipInterrupt]: (event) => {
        const bound = event.data.mip_dual_bound;
        if (bound !== undefined && Number.isFinite(bound)) run.onBound?.(-bound);
        if (run.shouldStop()) event.interrupt();
        return undefined;
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.optimal) report(model.getSolution().colValue);
    return status === modelStatus.optimal || status === modelStatus.infeasible;
  } finally {
    model.dispose();
  }
}

/** The program as a minimisation, the sense in which HiGHS reads `objective_bound`. */
export function toModel(highs: Highs, program: Program): ModelData {
  const { gain } = program;
  const all = allRowsOf(program);
  const starts = [0];
  for (const row of all) starts.push(starts[starts.length - 1] + row.variables.length);
  const size = { numCols: gain.length, numRows: all.length };
  return {
    ...size,
    colCost: gain.map((amount) => -amount),
    colLower: new Float64Array(gain.length),
    colUpper: new Float64Array(gain.length).fill(1),
    integrality: new Int32Array(gain.length).fill(highs.constants.variableType.integer),
    rowLower: new Float64Array(all.length).fill(-highs.infinity),
    rowUpper: all.map((row) => row.limit),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: all.flatMap((row) => row.variables),
      values: all.flatMap((row) => row.weights),
    },
  };
}
