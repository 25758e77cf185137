import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { sum } from '../../src/common/numbers';
import { Coverage } from '../../src/content/coverage';
import { onlyProjectIn, openFolder } from '../../src/pipeline/open';
import { planOf } from '../../test/support/memory';
import { table } from '../report';
import { backtest } from './backtest/backtest';
import { HALVES } from './backtest/cases';
import { scoreReviews } from './reviews';
import { scoreFindings, type FindingScore } from './findings';
import { faultsIn, type Declared, type Labels } from './sections';

// Previews each checkout FOLDER/owner+name that corpus.json lists, and compares it with its labels.
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: 'string' },
    backtest: { type: 'string' },
    reviews: { type: 'boolean' },
    only: { type: 'string' },
  },
});
const [folder] = positionals;
const checkoutOf = ({ name }: Labels) => resolve(folder, name.replace('/', '+'));

interface Result {
  readonly labels: Labels;
  readonly faults: readonly string[];
  readonly findings: FindingScore | undefined;
}

/** The labels know paths and modules. */
const isLabelledKind = ({ code }) => code === 'dead-reference' || code === 'undocumented-module';

async function preview(checkout: string) {
  const { pages, ...project } = onlyProjectIn(await openFolder(checkout, { preview: true }));
  const { sad, sources } = project;
  const raised = new Set((await planOf(sad)).raises.map(({ id }) => id));
  const coverage = Coverage.ofProject(pages, project);
  const declared: Declared[] = [];
  for (const { id, file, line, level } of sad.sections) {
    const heading = sources.get(id)?.declaration.heading;
    const files = new Set([file, ...(await coverage.of({ file, heading })).map((block) => block.file)]);
    declared.push({
      id,
      file,
      line: heading === undefined ? undefined : line,
      level,
      isRaised: raised.has(id),
      files,
    });
  }
  return { declared, findings: sad.sections.flatMap(({ findings = [] }) => findings.filter(isLabelledKind)) };
}

async function judge(labels: Labels): Promise<Result> {
  try {
    const { declared, findings } = await preview(checkoutOf(labels));
    const faults = labels.findingsOnly ? [] : faultsIn(declared, labels);
    return { labels, faults, findings: labels.findings && scoreFindings(findings, labels.findings) };
  } catch (error) {
    return { labels, faults: [`no plan: ${(error as Error).message}`], findings: undefined };
  }
}

function printResult({ labels, faults, findings }: Result): void {
  const verdict = faults.length > 0 ? 'WRONG' : labels.findingsOnly ? '-' : 'right';
  const notes = [
    ...faults,
    ...(findings?.wrong ?? []).map(({ file, line, path }) => `false finding: ${file}:${line} ${path}`),
    ...(findings ? [...findings.dead.missed, ...findings.missing.missed] : []).map(
      (each) => `finding missed: ${each}`,
    ),
  ];
  console.log([`${verdict.padEnd(5)} ${labels.name} (${labels.style})`, ...notes].join('\n        '));
}

function printTotals(results: readonly Result[]): void {
  const judged = results.filter(({ labels }) => !labels.findingsOnly);
  const row = table('Repositories that come out right', ['Style', 'Right', 'Of']);
  for (const style of [...new Set(judged.map(({ labels }) => labels.style)), 'all']) {
    const some = judged.filter(({ labels }) => style === 'all' || labels.style === style);
    row(style, some.filter(({ faults }) => faults.length === 0).length, some.length);
  }
  const scores = results.flatMap(({ findings }) => findings ?? []);
  const findingsRow = table(`Findings in ${scores.length} repositories`, ['What', 'Count', 'Of']);
  const right = sum(scores, (score) => score.right);
  findingsRow('Reported, and right', right, right + sum(scores, ({ wrong }) => wrong.length));
  for (const [kind, title] of [
    ['dead', 'Dead paths found'],
    ['missing', 'Missing modules found'],
  ] as const)
    findingsRow(
      title,
      sum(scores, (score) => score[kind].found),
      sum(scores, (score) => score[kind].labelled),
    );
}

async function main() {
  const half = HALVES.find((each) => each === values.backtest);
  if (folder !== undefined && half) return backtest(folder, half, { only: values.only });
  if (folder !== undefined && values.reviews) return scoreReviews(folder, values.set);
  const all: Labels[] = JSON.parse(readFileSync(join(__dirname, '../corpus.json'), 'utf8'));
  const chosen = all.filter(({ set }) => values.set === undefined || set === values.set);
  const present = folder === undefined ? [] : chosen.filter((labels) => existsSync(checkoutOf(labels)));
  if (present.length === 0 || values.backtest !== undefined) {
    console.error(
      'Usage: npm run corpus -- FOLDER [--set NAME] [--reviews] [--backtest tuning|held-out [--only owner/name]], with a clone FOLDER/owner+name of entries in bench/corpus.json, reviews.json or backtest.json.',
    );
    process.exit(2);
  }
  const results: Result[] = [];
  for (const labels of present) {
    results.push(await judge(labels));
    printResult(results[results.length - 1]);
  }
  if (present.length < chosen.length)
    console.log(`\n${chosen.length - present.length} listed repositories are not in ${folder}.`);
  printTotals(results);
}

void main();
