import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toProblem } from '../src/model/items';
import { DEFAULT_TIME_LIMIT } from '../src/solver/problem';
import { generateSad } from './generate';
import {
  assertAgree,
  fastestOf,
  fileWith,
  judged,
  LONG,
  race,
  ratioOf,
  SHORT,
  timeOf,
  typical,
} from './race';
import { median, shortOf, table } from './report';

export const LARGE = 10_000;
export const LARGE_GAP = 0.0001;
const PICKINGS = ['bf', 'gv', 'td'];

/** Races every solver on generated SADs. Returns plain HiGHS's result on each shape's large SAD. */
export function benchGenerated(sizes, shapes) {
  const row = table('Time to a proof', [
    'Shape',
    'Sections',
    '`auto`',
    'Plain HiGHS',
    'glpk.js',
    'YALPS',
    '`auto` ÷ the fastest',
    `Gap after ${DEFAULT_TIME_LIMIT} s`,
  ]);
  const heuristics = [];
  const plainOnLarge = {};
  for (const shape of shapes) {
    const peers = new Set(['glpk', 'yalps']);
    for (const size of sizes) {
      const gap = size >= LARGE ? LARGE_GAP : 0;
      const files = (size >= LARGE ? [1] : [1, 2, 3]).map((seed) => {
        const sad = generateSad(size, shape, seed);
        return fileWith(toProblem(sad, sad.budget));
      });
      const all = (name, limit) => files.map((file) => race(name, file, gap, limit));
      const [autos, plains] = [all('auto', LONG), all('highs', LONG)];
      autos.forEach((auto, i) => assertAgree(auto, plains[i]));
      const [auto, plain] = [typical(autos), typical(plains)];
      // A peer that did not finish is spared the larger sizes.
      const others = ['glpk', 'yalps'].map((name) => {
        if (!peers.has(name)) return { finished: false, failure: 'not run', ms: Infinity };
        const results = all(name, SHORT);
        if (!typical(results).finished) peers.delete(name);
        return judged(results, autos, gap);
      });
      const late = auto.ms > 1000 * DEFAULT_TIME_LIMIT && auto.early?.bound;
      row(
        shape,
        size,
        timeOf(auto),
        timeOf(plain),
        ...others.map(timeOf),
        ratioOf(auto, fastestOf([plain, ...others])),
        late ? shortOf(auto.early.score, auto.early.bound) : '',
      );
      if (size === LARGE) plainOnLarge[shape] = plain;

      heuristics.push([
        shape,
        size,
        ...PICKINGS.flatMap((name) => {
          const results = all(name, SHORT);
          return [
            timeOf(typical(results)),
            shortOf(median(results.map(({ score = 0 }, i) => score / autos[i].score)), 1),
          ];
        }),
      ]);
    }
  }
  const pickingsRow = table('The Pickings solvers', [
    'Shape',
    'Sections',
    ...PICKINGS.flatMap((name) => [`\`${name}\``, 'short by']),
  ]);
  for (const cells of heuristics) pickingsRow(...cells);
  return plainOnLarge;
}

export function benchFiles(folder) {
  const row = table('Problem files', [
    'File',
    '`auto` score',
    'Bound',
    'Time',
    'Plain HiGHS score',
    'Time',
    'glpk.js',
    'YALPS',
    '`auto` ÷ the fastest',
    ...PICKINGS.map((name) => `\`${name}\` short by`),
  ]);
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
    const run = (solver, limit) => race(solver, join(folder, name), 0, limit);
    const [auto, plain] = [run('auto', DEFAULT_TIME_LIMIT), run('highs', LONG)];
    assertAgree(auto, plain);
    const others = ['glpk', 'yalps'].map((peer) => judged([run(peer, SHORT)], [auto], 0));
    const best = plain.score ?? auto.score;
    row(
      name,
      auto.score,
      auto.bound,
      timeOf(auto),
      plain.finished ? Number(plain.score.toPrecision(10)) : '–',
      timeOf(plain),
      ...others.map(timeOf),
      ratioOf(auto, fastestOf([plain, ...others])),
      ...PICKINGS.map((solver) => shortOf(run(solver, SHORT).score, best)),
    );
  }
}
