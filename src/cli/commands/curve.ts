import { pointsIn } from '../../model/satisfaction';
import { figure, percent, signed } from '../../model/words';
import { curveCaveat, makeCurve, POINT_TIME_LIMIT, type CurvePoint } from '../../planning/curve';
import { openForPlanning, thread } from '../open';
import { command, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';
import { bar, table } from '../table';
import { searchOptions } from '../solve-flags';

const MOST_ROWS = 25;
const base = withSadOrPreview(command('curve', 'show the best satisfaction for each budget'));

export const curveCommand = withSolving(base, { choosesSolver: false, timeLimit: POINT_TIME_LIMIT }).action(
  async (dir: string | undefined, flags: SolveFlags) => {
    const project = await openForPlanning(dir, flags, { needsBudget: false });
    const { sad } = project;
    const curve = await makeCurve(sad, thread.solve, searchOptions(flags));
    const { points, knee } = curve;
    const notesOn = ({ budget, optimal }: CurvePoint) =>
      [
        budget === sad.budget && "today's budget",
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
      signed(pointsIn(sad, point.gain)),
      percent(point.satisfaction),
      bar(point.satisfaction, 30),
      notesOn(point),
    ]);
    const caveat = curveCaveat(sad);
    report(project, flags, { ...curve, notes: caveat ? [caveat] : [] }, () =>
      print(
        table([`>Budget (${sad.unit})`, '>Points', '>Satisfaction', '', ''], rows),
        caveat && `\n${caveat}`,
      ),
    );
  },
);
