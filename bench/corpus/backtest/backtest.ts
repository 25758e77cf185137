import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../../report';
import { cloneOf, KINDS, readRepositories, type Case, type Half, type Repository } from './cases';
import { checkoutBefore } from './checkout';
import { findingsOf, suggestsRemedy, type Reported } from './match';

export interface BacktestOptions {
  /** One repository, as owner/name. */
  readonly only?: string;
  /** The built CLI. */
  readonly cli?: string;
}

export interface Outcome extends Case {
  readonly isFound: boolean;
  readonly suggestion: string | undefined;
  readonly isRemedy: boolean;
}

/** `check` may exit with a failure and still list its findings, so only its output counts. */
function check(cli: string, checkout: string, page: string): Promise<Reported[]> {
  const args = [cli, 'check', '--preview', '--docs', page, '--json', checkout];
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: checkout, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      const findings = stdout.startsWith('{') ? JSON.parse(stdout).findings : undefined;
      if (!findings)
        console.log(
          `  NO ANSWER in ${checkout}: ${(stderr || stdout || String(error)).trim().slice(0, 300)}`,
        );
      resolve(findings ?? []);
    }),
  );
}

function judge(fault: Case, findings: readonly Reported[]): Outcome {
  const matches = findingsOf(fault, findings);
  return {
    ...fault,
    isFound: matches.length > 0,
    suggestion: matches.find(({ suggestion }) => suggestion)?.suggestion,
    isRemedy: matches.some((finding) => suggestsRemedy(finding, fault)),
  };
}

function printMiss({
  commit,
  page,
  line,
  kind,
  text,
  target,
  replacement,
  isFound,
  isRemedy,
  suggestion,
}: Outcome): void {
  const place = `${commit.slice(0, 12)} ${page}${line ? `:${line}` : ''}`;
  if (!isFound) console.log(`  missed ${kind}: ${place} ${kind === 'module' ? target : text}`);
  else if (replacement && !isRemedy)
    console.log(
      `  other remedy: ${place} ${text} became ${replacement}, suggested: ${suggestion ?? 'nothing'}`,
    );
}

async function score(folder: string, { name, cases }: Repository, cli: string): Promise<Outcome[]> {
  console.log(name);
  const answers = new Map<string, Reported[]>();
  const outcomes: Outcome[] = [];
  for (const fault of cases) {
    const key = `${fault.commit} ${fault.page}`;
    if (!answers.has(key))
      answers.set(key, await check(cli, checkoutBefore(folder, name, fault.commit), fault.page));
    const outcome = judge(fault, answers.get(key)!);
    printMiss(outcome);
    outcomes.push(outcome);
  }
  return outcomes;
}

function printTotals(title: string, outcomes: readonly Outcome[]): void {
  const share = (some: readonly Outcome[], all: readonly Outcome[]) =>
    all.length === 0
      ? '-'
      : `${some.length} of ${all.length} (${Math.floor((100 * some.length) / all.length)}%)`;
  const row = table(title, ['Kind', 'Found', "The maintainer's remedy suggested"]);
  for (const kind of KINDS) {
    const all = outcomes.filter((each) => each.kind === kind);
    const found = all.filter(({ isFound }) => isFound);
    const replaced = all.filter(({ replacement }) => replacement);
    const remedied = replaced.filter(({ isRemedy }) => isRemedy);
    row(kind, share(found, all), share(remedied, replaced));
  }
}

/** Checks each page as it was just before a maintainer repaired it, and prints what was missed. */
export async function backtest(
  folder: string,
  half: Half,
  { only, cli = join(__dirname, '../../../dist/cli.js') }: BacktestOptions = {},
): Promise<Outcome[]> {
  if (!existsSync(cli)) throw new Error(`${cli} is not there. Run "npm run build" first.`);
  const listed = readRepositories().filter(
    (each) => each.half === half && (only === undefined || each.name === only),
  );
  if (listed.length === 0) throw new Error(`The ${half} half of bench/backtest.json does not list ${only}.`);
  const present = listed.filter(({ name }) => existsSync(cloneOf(folder, name)));
  const outcomes: Outcome[] = [];
  for (const repository of present) outcomes.push(...(await score(folder, repository, cli)));
  if (present.length < listed.length)
    console.log(`\n${listed.length - present.length} listed repositories are not in ${folder}.`);
  printTotals(`Backtest: ${present.length} repositories of the ${half} half`, outcomes);
  return outcomes;
}
