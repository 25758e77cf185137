import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cloneOf, readRepositories, writeRepositories } from '../cases';
import { git } from '../git';
import { chooseCases, splitInHalves, type Candidate } from './choose';
import { mine } from './mine';

// Mines the repositories of backtest.json again, and adds those that are named. No repository changes its half.
const [folder, ...additions] = process.argv.slice(2);
if (folder === undefined) {
  console.error(
    'Usage: tsx bench/corpus/backtest/mine/main.ts FOLDER [owner/name=PAGE,PAGE...], with clones FOLDER/owner+name.',
  );
  process.exit(2);
}

const labelled: { name: string }[] = JSON.parse(
  readFileSync(join(__dirname, '../../../corpus.json'), 'utf8'),
);

function sourceOf(addition: string): Omit<Candidate, 'cases'> {
  const [name, pages] = addition.split('=');
  const head = git(cloneOf(folder, name), 'rev-parse', 'HEAD').trim();
  // The rules have met the labelled repositories, so none of them can be held out.
  const half = labelled.some((each) => each.name === name) ? 'tuning' : undefined;
  return { name, half, head, pages: pages.split(',') };
}

const known = readRepositories();
const added = additions.map(sourceOf).filter(({ name }) => !known.some((each) => each.name === name));
const candidates = [...known, ...added].map((source) => {
  const { name, head, pages } = source;
  const mined = pages.flatMap((page) => mine(cloneOf(folder, name), name, head, page));
  const cases = chooseCases(mined);
  console.log(`${name}: ${cases.length} chosen of ${mined.length}`);
  return { ...source, cases };
});
writeRepositories(splitInHalves(candidates.filter(({ cases }) => cases.length > 0)));
