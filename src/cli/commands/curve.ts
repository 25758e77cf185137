import { figure, percent } from '../../model/words';
import { makeCurve, POINT_TIME_LIMIT, type CurvePoint } from '../../planning/curve';
import { isPinned } from '../../planning/pins';
import { openProject, thread } from '../open';
import { command, withFolder, withSolving, type SolveFlags } from '../options';
import { bar, print, report, table } from '../output';

const MOST_ROWS = 25;
const base = withFolder(command('curve', 'show the best satisfaction for each budget'));

export const curveCommand = withSolving(base, { choosesSolver: false, timeLimit: POINT_TIME_LIMIT }).action(
  async (dir: string, flags: SolveFlags) => {
    const { sad, diagnostics } = await openProject(dir);
    const curve = await makeCurve(sad, thread.solve, flags);
    const { points, knee } = curve;
    const notesOn = ({ budget, optimal }: CurvePoint) =>
      [
        budget === (flags.budget ?? sad.budget) && "today's budget",
        budget === knee && 'returns fall off',
        !optimal && 'not proven',
      ]
        .filter(Boolean)
        .join(', ');
    const shown = points.filter(
      (point, i) =>
        i % Math.ceil(points.length / MOST_ROWS) === 0 || i === points.length - 1 || notesOn(point),
    );
    const rows = shown.map((point) => [
      figure(point.budget),
      figure(point.gain),
      percent(point.satisfaction),
      bar(point.satisfaction, 30),
      notesOn(point),
    ]);
    report(diagnostics, flags.json, curve, () =>
      print(
        table([`>Budget (${sad.unit})`, '>Gain', '>Satisfaction', '', ''], rows),
        sad.sections.some(isPinned) && '\nThe curve leaves pins out.',
      ),
    );
  },
);
