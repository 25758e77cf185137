import { amount, percent } from '../../model/words';
import { verdictOf } from '../../planning/result';
import {
  describeLargeStep,
  makeRoadmap,
  MOST_ITERATIONS,
  outlookOf,
  ROADMAP_CAVEAT,
} from '../../planning/roadmap';
import { openForPlanning, thread } from '../open';
import { command, numberThat, withFolder, withSolving, type SolveFlags } from '../options';
import { forJson, print, report } from '../output';
import { raisesTable } from '../print-plan';

const iterationCount = numberThat(
  (n) => Number.isInteger(n) && n >= 1 && n <= MOST_ITERATIONS,
  `a whole number from 1 to ${MOST_ITERATIONS}`,
);

export const roadmapCommand = withSolving(
  withFolder(command('roadmap', 'plan several iterations, one after the other')),
)
  .option('--iterations <n>', 'how many', iterationCount, 6)
  .action(async (dir: string, flags: SolveFlags & { iterations: number }) => {
    const { sad, diagnostics } = await openForPlanning(dir, flags);
    const roadmap = await makeRoadmap(sad, thread.solve, flags);
    // Each iteration has the fields of `plan --json`.
    const iterations = roadmap.iterations.map((plan) => ({ ...plan, diagnostics: forJson(diagnostics) }));
    report(diagnostics, flags.json, { ...roadmap, iterations }, () => {
      for (const [i, plan] of roadmap.iterations.filter(({ raises }) => raises.length > 0).entries()) {
        const { before, after } = plan.satisfaction;
        print(
          `Iteration ${i + 1}: ${amount(sad, plan.cost)}, satisfaction ${percent(before)} → ${percent(after)}. ${verdictOf(plan, plan.gain)}.`,
          raisesTable(sad, plan),
          '',
        );
      }
      print(outlookOf(roadmap), ROADMAP_CAVEAT);
      const steps = roadmap.tooLarge.map((step) => `  - ${describeLargeStep(sad, step)}`);
      if (steps.length > 0) print('', "Too large for one iteration's budget:", steps.join('\n'));
    });
  });
