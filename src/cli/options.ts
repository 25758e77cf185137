import { Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../files/limits';
import { isNumber } from '../format/values';
import { DEFAULT_TIME_LIMIT, SOLVER_NAMES, type SolverName } from '../solver/problem';

export interface ReportFlags {
  readonly json?: boolean;
}

export interface SolveFlags extends ReportFlags {
  readonly budget?: number;
  readonly solver?: SolverName;
  readonly timeLimit?: number;
  readonly gap?: number;
}

export const numberThat =
  (isValid: (value: number) => boolean, rule: string) =>
  (text: string): number => {
    if (isNumber(text) && isValid(Number(text))) return Number(text) + 0;
    throw new InvalidArgumentError(`It must be ${rule}.`);
  };

/** A command that reports. */
export const command = (name: string, description: string): Command =>
  new Command(name).description(description).option('--json', 'print JSON');

export const withFolder = (base: Command): Command =>
  base.argument('[dir]', 'the folder that holds the documents', '.');

export function withSolving(
  base: Command,
  { choosesSolver = true, timeLimit = DEFAULT_TIME_LIMIT } = {},
): Command {
  base.option(
    '--budget <n>',
    'the budget for this run',
    numberThat((n) => n >= 0 && n <= LIMITS.number, 'a number from 0 to 10^12, such as 24 or 7.5'),
  );
  if (choosesSolver)
    base.addOption(
      new Option('--solver <name>', 'auto finds the best; the others are the Pickings heuristics').choices(
        SOLVER_NAMES,
      ),
    );
  return base
    .option(
      '--time-limit <seconds>',
      'stop a search after this long',
      numberThat((n) => n > 0 && Number.isFinite(n), 'a number above 0'),
      timeLimit,
    )
    .option(
      '--gap <share>',
      'stop once within this share of the bound',
      numberThat((n) => n >= 0 && n < 1, 'a share from 0 to below 1, such as 0.0001'),
    );
}
