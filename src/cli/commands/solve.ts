import { readFile, stat } from 'node:fs/promises';
import { UserError } from '../../common/user-error';
import { decode } from '../../files/encodings/encoding';
import { LIMITS } from '../../files/limits';
import { parseProblem } from '../../format/problem-file';
import { isNumber } from '../../format/values';
import { count, figure } from '../../model/words';
import { verdictOf } from '../../planning/verdict';
import { thread } from '../open';
import { command, withSolving, type SolveFlags } from '../options';
import { print, printJson, warn } from '../output';
import { table } from '../table';

async function readText(file: string): Promise<string> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new UserError(
      `${file} ${code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`}. Give the path of a JSON file.`,
    );
  };
  if ((await stat(file).catch(unreadable)).size > LIMITS.fileBytes) {
    throw new UserError(
      `${file} is over ${LIMITS.fileBytes / 2 ** 20} MB, so it is not read. Remove its white space, or split the problem.`,
    );
  }
  return decode(await readFile(file).catch(unreadable)).text;
}

const base = command('solve', 'solve any budgeted package problem').argument(
  '<file>',
  'the problem, as JSON',
);

export const solveCommand = withSolving(base, { takesFloors: false }).action(
  async (file: string, flags: SolveFlags) => {
    thread.warmUp();
    if (flags.budget !== undefined && !isNumber(flags.budget))
      throw new UserError('A problem has no unit, so its --budget must be a plain number.');
    const budget = flags.budget === undefined ? undefined : Number(flags.budget);
    const problem = parseProblem(file, await readText(file), budget);
    const solution = await thread.solve(problem, flags);
    if (solution.warning) warn(solution.warning);
    if (flags.json) return printJson(solution);
    const chosen = new Set(solution.items);
    const rows = problem.items
      .filter(({ id }) => chosen.has(id))
      .map(({ id, score, cost }) => [id, figure(score), figure(cost)]);
    print(
      `${count(rows.length, 'item')}: score ${figure(solution.score)}, cost ${figure(solution.cost)} of ${figure(problem.budget)}`,
      `${verdictOf(solution, solution.score)}.`,
      '',
      table(['Item', '>Score', '>Cost'], rows),
    );
  },
);
