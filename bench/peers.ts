import { Catalogue } from '../src/solver/catalogue';
import { loadHighs, toModel } from '../src/solver/exact/highs/run';
import { allRowsOf } from '../src/solver/exact/program';
import { Steps } from '../src/solver/exact/steps';

/** Every peer gets our step model, built before its clock starts, and has only the gain to prove. */
function modelOf(problem) {
  const { program, gainScale } = new Steps(new Catalogue(problem));
  return { program, rows: allRowsOf(program), unit: gainScale.unit };
}

/** Each prepares a problem, and returns the function that is timed. */
export const PEERS = {
  async highs(problem, { gap, timeLimit }) {
    const highs = await loadHighs();
    const { program, unit } = modelOf(problem);
    const data = toModel(highs, program);
    return () => {
      const model = highs.createModel(data);
      model.options.set({ output_flag: false, mip_rel_gap: gap, time_limit: timeLimit });
      model.run();
      const { optimal, infeasible } = highs.constants.modelStatus;
      const status = model.getModelStatus();
      const finished = status === optimal || status === infeasible;
      const score = status === optimal ? -model.getObjectiveValue() * unit : undefined;
      model.dispose();
      return { score, finished };
    };
  },

  async glpk(problem, { gap, timeLimit }) {
    const glpk = await (await import('glpk.js/node')).default();
    const { program, rows, unit } = modelOf(problem);
    const terms = (variables, weights) =>
      variables.map((variable, i) => ({ name: `x${variable}`, coef: weights[i] }));
    const vars = terms([...program.gain.keys()], program.gain);
    const model = {
      name: 'plan',
      objective: { direction: glpk.GLP_MAX, name: 'gain', vars },
      subjectTo: rows.map(({ variables, weights, limit }, i) => ({
        name: `r${i}`,
        vars: terms(variables, weights),
        bnds: { type: glpk.GLP_UP, ub: limit, lb: 0 },
      })),
      binaries: vars.map(({ name }) => name),
    };
    return () => {
      const start = performance.now();
      const { result } = glpk.solve(model, {
        msglev: glpk.GLP_MSG_OFF,
        mipgap: gap,
        tmlim: timeLimit,
        presol: true,
      });
      const hasPlan = result.status === glpk.GLP_OPT || result.status === glpk.GLP_FEAS;
      return { score: result.z * unit, finished: hasPlan && performance.now() - start < 1000 * timeLimit };
    };
  },

  async yalps(problem, { gap, timeLimit }) {
    const { solve } = await import('yalps');
    const { program, rows, unit } = modelOf(problem);
    const columns = program.gain.map((gain) => [['gain', gain]]);
    rows.forEach(({ variables, weights }, row) =>
      variables.forEach((variable, i) => columns[variable].push([row, weights[i]])),
    );
    const model = {
      direction: 'maximize',
      objective: 'gain',
      constraints: rows.map(({ limit }, row) => [row, { max: limit }]),
      variables: [...columns.entries()],
      binaries: true,
    };
    return () => {
      const { status, result } = solve(model, {
        tolerance: gap,
        timeout: 1000 * timeLimit,
        maxIterations: Infinity,
        maxPivots: 1e7,
      });
      return { score: result * unit, finished: status === 'optimal' };
    };
  },
};
