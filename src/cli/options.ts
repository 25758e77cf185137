import { Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../files/limits';
import { isNumber, parseShare, splitUnit } from '../format/values';
import type { ReadOptions } from '../pipeline/library-types';
import { DEFAULT_TIME_LIMIT, SOLVER_NAMES, type SolverName } from '../solver/problem';

export interface ReportFlags {
  readonly json?: boolean;
}

export interface OpenFlags extends ReportFlags, ReadOptions {}

export interface FloorFlag {
  readonly name: string;
  readonly share: number;
}

export interface SolveFlags extends OpenFlags {
  /** As typed, since it may end in a unit. */
  readonly budget?: string;
  readonly floor?: readonly FloorFlag[];
  /** Offered chapters, as typed. */
  readonly want?: readonly string[];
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

export const wholeNumberUpTo = (most: number): ((text: string) => number) =>
  numberThat((n) => Number.isInteger(n) && n >= 1 && n <= most, `a whole number from 1 to ${most}`);

export function share(text: string): number {
  const value = parseShare(text);
  if (value !== undefined) return value;
  throw new InvalidArgumentError('It must be a share from 0 to 1, or a percentage such as 60%.');
}

function budget(text: string): string {
  const rule = 'a number from 0 to 10^12, such as 24, 7.5 or 9h';
  numberThat((n) => n >= 0 && n <= LIMITS.number, rule)(splitUnit(text)[0]);
  return text;
}

function floor(text: string, earlier: readonly FloorFlag[] = []): FloorFlag[] {
  const at = text.lastIndexOf('=');
  const [name, value] = [text.slice(0, Math.max(0, at)).trim(), parseShare(text.slice(at + 1))];
  if (name && value !== undefined) return [...earlier, { name, share: value }];
  throw new InvalidArgumentError('It must be a name and a share from 0 to 100%, as in operations=60%.');
}

/** A command that reports. */
export const command = (name: string, description: string): Command =>
  new Command(name).description(description).option('--json', 'print JSON');

export const withFolder = (base: Command): Command =>
  base.argument('[dir]', 'the folder that holds the documents', '.');

/** For a command on a declared SAD. Its `dir` is undefined unless it is typed. */
export const withSad = (base: Command): Command =>
  base.argument('[dir]', 'the folder of the SAD (default: this one, or else that of the sad.yaml above it)');

export const withHistory = (base: Command): Command =>
  base.option('--no-history', "do not read git's history: quicker, and finds less");

/** For a command that only reads, and so can work on a SAD that is not declared. */
export const withSadOrPreview = (base: Command): Command =>
  withHistory(withSad(base))
    .option('--preview', 'where nothing is declared, use what init would declare, and write nothing')
    .addOption(new Option('--docs <path>', 'the file or folder to preview').implies({ preview: true }));

export function withSolving(
  base: Command,
  { choosesSolver = true, takesFloors = true, timeLimit = DEFAULT_TIME_LIMIT, limited = 'a search' } = {},
): Command {
  base.option('--budget <n>', 'the budget for this run', budget);
  if (takesFloors)
    base.option(
      '--floor <name=share>',
      "a stakeholder's least satisfaction, as in operations=60%; repeatable",
      floor,
    );
  if (takesFloors)
    base.option(
      '--want <id>',
      'plan a chapter that is only offered; repeatable',
      (id: string, earlier: readonly string[] = []) => [...earlier, id],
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
      `stop ${limited} after this long`,
      numberThat((n) => n > 0 && Number.isFinite(n), 'a number above 0'),
      timeLimit,
    )
    .option(
      '--gap <share>',
      'stop once within this share of the bound',
      numberThat((n) => n >= 0 && n < 1, 'a share from 0 to below 1, such as 0.0001'),
    );
}
