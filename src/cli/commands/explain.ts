import { explain } from '../../planning/explain';
import { invitesWhyNot } from '../../planning/explanation';
import { makePlan } from '../../planning/plan';
import { whyNot } from '../../planning/why-not';
import { findId, openForPlanning, thread } from '../open';
import { command, withFolder, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';

const base = command('explain', 'say why a section is, or is not, in the plan').argument(
  '<id>',
  'the section',
);

export const explainCommand = withSolving(withFolder(base)).action(
  async (typed: string, dir: string, flags: SolveFlags) => {
    const project = await openForPlanning(dir, flags);
    const { sad } = project;
    const id = findId(project, typed);
    const plan = await makePlan(sad, thread.solve, flags);
    const explanation = explain(sad, plan, id);
    const forced = invitesWhyNot(explanation) ? await whyNot(sad, plan, id, thread.solve, flags) : undefined;
    const { title, inPlan, label, summary, facts } = explanation;
    report(project.diagnostics, flags.json, { ...explanation, whyNot: forced }, () => {
      print(
        `${title} is ${inPlan ? 'in the plan' : 'left out'}: ${label}`,
        summary,
        ...facts.map(({ text }) => `  - ${text}`),
      );
      if (forced) print('', `If it is forced in: ${forced.summary}`);
    });
  },
);
