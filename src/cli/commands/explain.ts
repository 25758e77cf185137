import { makePlan } from '../../planning/plan';
import { explain } from '../../planning/why/explain';
import { invitesWhyNot } from '../../planning/why/explanation';
import { turningPoint } from '../../planning/why/turning-point';
import { whyNot } from '../../planning/why/why-not';
import { findId } from '../../project/find-id';
import { openForPlanning, thread } from '../open';
import { command, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';
import { searchOptions } from '../solve-flags';
import { wrapped } from '../table';

const base = command('explain', 'say why a section is, or is not, in the plan').argument(
  '<id>',
  'the section',
);

export const explainCommand = withSolving(withSadOrPreview(base)).action(
  async (typed: string, dir: string | undefined, flags: SolveFlags) => {
    const project = await openForPlanning(dir, flags);
    const { sad } = project;
    const id = findId(project, typed);
    const plan = await makePlan(sad, thread.solve, searchOptions(flags));
    const explanation = explain(sad, plan, id);
    const forced = invitesWhyNot(explanation)
      ? await whyNot(sad, plan, id, thread.solve, searchOptions(flags))
      : undefined;
    const hasTurningPoint = explanation.inPlan || invitesWhyNot(explanation);
    const turning = hasTurningPoint ? await turningPoint(sad, plan, id, thread.solve, flags) : undefined;
    const { title, inPlan, label, summary, facts } = explanation;
    report(project, flags, { ...explanation, whyNot: forced, turningPoint: turning }, () => {
      print(
        `${title} is ${inPlan ? 'in the plan' : 'left out'}: ${label}`,
        wrapped(summary),
        ...facts.map(({ text }) => wrapped(text, '  - ')),
      );
      if (forced) print('', wrapped(`If it is forced in: ${forced.summary}`));
      if (turning) print('', wrapped(`Turning point: ${turning.summary}`));
    });
  },
);
