import { floorsOf } from '../../model/floors';
import { amount, percent } from '../../model/words';
import {
  describeLargeStep,
  makeRoadmap,
  MOST_ITERATIONS,
  outlookOf,
  ROADMAP_CAVEAT,
} from '../../planning/roadmap';
import { describeSatisfaction } from '../../planning/limits';
import { verdictOf } from '../../planning/verdict';
import { workOf } from '../../planning/work';
import { withoutFixes } from '../../pipeline/json';
import { openForPlanning, thread } from '../open';
import { command, wholeNumberUpTo, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';
import { workTable } from '../print-plan';
import { searchOptions } from '../solve-flags';

export const roadmapCommand = withSolving(
  withSadOrPreview(command('roadmap', 'plan several iterations, one after the other')),
)
  .option('--iterations <n>', 'how many', wholeNumberUpTo(MOST_ITERATIONS), 6)
  .action(async (dir: string | undefined, flags: SolveFlags & { iterations: number }) => {
    const project = await openForPlanning(dir, flags);
    const { sad, diagnostics } = project;
    const roadmap = await makeRoadmap(sad, thread.solve, {
      ...searchOptions(flags),
      iterations: flags.iterations,
    });
    // Each iteration has the fields of `plan --json`.
    const iterations = roadmap.iterations.map((plan) => ({
      ...plan,
      diagnostics: withoutFixes(diagnostics),
    }));
    report(project, flags, { ...roadmap, iterations }, () => {
      for (const [i, plan] of roadmap.iterations.filter((each) => workOf(each).length > 0).entries()) {
        const { before, after } = plan.satisfaction;
        print(
          `Iteration ${i + 1}: ${amount(sad, plan.cost)}, satisfaction ${percent(before)} → ${describeSatisfaction(after)}. ${verdictOf(plan, plan.gain)}.`,
          workTable(sad, plan),
          '',
        );
      }
      print(
        outlookOf(roadmap),
        ROADMAP_CAVEAT,
        floorsOf(sad).length > 0 && 'Every iteration keeps the floors.',
      );
      const steps = roadmap.tooLarge.map((step) => `  - ${describeLargeStep(sad, step)}`);
      if (steps.length > 0) print('', "Too large for one iteration's budget:", steps.join('\n'));
    });
  });
