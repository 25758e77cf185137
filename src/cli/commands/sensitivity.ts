import { InvalidArgumentError } from 'commander';
import { tidy } from '../../common/numbers';
import { isNumber } from '../../format/values';
import { floorsOf } from '../../model/floors';
import { sectionOf, type Sad } from '../../model/sad';
import { count, exactPercent } from '../../model/words';
import { firmnessOf, percentOfPlans } from '../../planning/firmness';
import { makePlan } from '../../planning/plan';
import { SENSITIVITY_DEFAULTS, type Sensitivity, type Share } from '../../planning/sensitivity';
import { workById } from '../../planning/work';
import { DEFAULT_TIME_LIMIT } from '../../solver/problem';
import { openForPlanning, thread } from '../open';
import { command, wholeNumberUpTo, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';
import { bar, table } from '../table';
import { searchOptions } from '../solve-flags';

interface Flags extends SolveFlags {
  readonly spread: number;
  readonly samples: number;
  readonly timeLimit: number;
}

const MOST_SAMPLES = 100_000;
const MOST_SPREAD = 10;

function spread(text: string): number {
  const number = text.replace(/%$/, '');
  const value = isNumber(number) ? tidy(Number(number) / (number === text ? 1 : 100)) : NaN;
  if (value >= 0 && value <= MOST_SPREAD) return value;
  throw new InvalidArgumentError(`It must be from 0 to ${100 * MOST_SPREAD}%, such as 50% or 0.5.`);
}

const base = withSadOrPreview(
  command('sensitivity', 'say how firm the plan is if efforts and weights are off'),
);

export const sensitivityCommand = withSolving(base, {
  timeLimit: SENSITIVITY_DEFAULTS.timeLimit,
  limited: 'sampling',
})
  .option('--spread <share>', 'how far each guess may be off', spread, SENSITIVITY_DEFAULTS.spread)
  .option(
    '--samples <n>',
    'how many times to solve',
    wholeNumberUpTo(MOST_SAMPLES),
    SENSITIVITY_DEFAULTS.samples,
  )
  .action(async (dir: string | undefined, flags: Flags) => {
    const project = await openForPlanning(dir, flags);
    const { sad } = project;
    const options = searchOptions(flags);
    const plan = await makePlan(sad, thread.solve, { ...options, timeLimit: DEFAULT_TIME_LIMIT });
    const { spread, samples } = flags;
    const planned = [...workById(plan).keys()];
    const sensitivity = await thread.sensitivity(sad, { ...options, spread, samples, planned });
    report(project, flags, sensitivity, () => printSensitivity(sad, sensitivity));
  });

function printSensitivity(sad: Sad, sensitivity: Sensitivity): void {
  const { spread, samples, withoutPlan, stopped, sections } = sensitivity;
  const rowOf = ({ id, share }: Share) => {
    const { label = '', trade = '' } = firmnessOf(sad, sensitivity, id) ?? {};
    return [sectionOf(sad, id).title, id, percentOfPlans(share), bar(share, 10), label, trade];
  };
  const tableOf = (heading: string, shares: Share[]) =>
    shares.length > 0 &&
    `\n${table([heading, 'Id', '>Share', '', '', ''], shares.sort((a, b) => b.share - a.share).map(rowOf))}`;
  const never = sections.filter(({ inPlan, share }) => !inPlan && share === 0);
  print(
    `Solved ${count(samples, 'time')}, with each effort and weight off by up to ${exactPercent(spread)}.`,
    stopped && 'Time ran out before the last sample. Raise --time-limit for more.',
    floorsOf(sad).length > 0 && 'Every sample keeps the floors.',
    withoutPlan > 0 &&
      `No plan met the pins and floors in ${withoutPlan} of them, which the shares leave out.`,
  );
  if (samples === withoutPlan) return;
  print(
    "A section's share is the part of those best plans that work on it.",
    tableOf(
      'In the plan',
      sections.filter(({ inPlan }) => inPlan),
    ),
    tableOf(
      'Left out',
      sections.filter(({ inPlan, share }) => !inPlan && share > 0),
    ),
    never.length > 0 && `\nNo sample works on the other ${count(never.length, 'section')}.`,
  );
}
