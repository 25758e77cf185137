import { overallSatisfaction, stakeholderOutcomes } from '../../model/satisfaction';
import { count, percent } from '../../model/words';
import { describeProgress, describeRaise, progressOf } from '../../planning/progress';
import { openProject } from '../open';
import { command, withFolder, type ReportFlags } from '../options';
import { bar, print, report, table } from '../output';

const BOXES = { done: '[x]', open: '[ ]', gone: '[?]' };

export const statusCommand = withFolder(
  command('status', 'list the sections, satisfaction and progress'),
).action(async (dir: string, flags: ReportFlags) => {
  const { sad, accepted, diagnostics } = await openProject(dir);
  const sections = sad.sections.map(({ id, title, file, line, level }) => ({ id, title, file, line, level }));
  const stakeholders = stakeholderOutcomes(sad).map(({ name, priority, before }) => ({
    name,
    priority,
    satisfaction: before,
  }));
  const satisfaction = overallSatisfaction(sad);
  const progress = accepted ? progressOf(sad, accepted) : null;
  report(
    diagnostics,
    flags.json,
    { levels: sad.levels, satisfaction, sections, stakeholders, progress },
    () => {
      print(
        `${count(sections.length, 'section')}, satisfaction ${percent(satisfaction)}`,
        '',
        table(
          ['Id', 'Section', 'Level', 'Where'],
          sections.map(({ id, title, level, file, line }) => [
            id,
            title,
            sad.levels[level],
            `${file}:${line}`,
          ]),
        ),
        '',
        table(
          ['Stakeholder', '>Today', ''],
          stakeholders.map((each) => [each.name, percent(each.satisfaction), bar(each.satisfaction)]),
        ),
        '',
        progress ? `Accepted plan: ${describeProgress(sad, progress)}` : 'No plan is accepted yet.',
        progress?.raises
          .map((raise) => `  ${BOXES[raise.state]} ${raise.title}: ${describeRaise(sad, raise)}`)
          .join('\n'),
      );
    },
  );
});
