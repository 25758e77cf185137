import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toProblem } from '../src/model/items';
import { DEFAULT_TIME_LIMIT } from '../src/solver/problem';
import { folderWith, root } from '../test/support/files';
import { generateSad } from './generate';
import { duration, median, shortOf, table, times } from './report';

export const LARGE = 10_000;
export const LARGE_GAP = 0.0001;
const PICKINGS = ['bf', 'gv', 'td'];
/** Seconds for `auto` and plain HiGHS, and for the others. */
const [LONG, SHORT] = [120, 20];

function race(name, file, gap, limit) {
  const args = [
    '--max-old-space-size=2000',
    '--require',
    'tsx/cjs',
    'bench/contestant.ts',
    name,
    file,
    gap,
    limit,
  ].map(String);
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    timeout: 1000 * (limit + 10),
    killSignal: 'SIGKILL',
  });
  const result = status === 0 ? JSON.parse(stdout) : { finished: false };
  return { ...result, limit, ms: result.finished ? result.ms : Infinity };
}

/** The result of the median run. */
const typical = (results) => results.find(({ ms }) => ms === median(results.map((result) => result.ms)));
const timeOf = (result) => (result.finished ? duration(result.ms) : `over ${result.limit} s`);
export const ratioOf = (ours, peer) =>
  !ours.finished
    ? '–'
    : peer.finished
      ? times(ours.ms / peer.ms)
      : `under ${times(ours.ms / 1000 / peer.limit)}`;

/** A time counts only for the right answer. */
function peerTimeOf(results, autos, gap) {
  const isWrong = ({ finished, score }, i) =>
    finished && (score > autos[i].bound * (1 + 1e-6) || score < autos[i].score * (1 - gap - 1e-6));
  return results.some(isWrong) ? 'wrong result' : timeOf(typical(results));
}

function assertAgree(auto, peer) {
  if (peer.finished && peer.score > (auto.bound ?? Infinity) * (1 + 1e-9))
    throw new Error(`A peer gained ${peer.score}, above our bound of ${auto.bound}.`);
}

/** Races every solver on generated SADs. Returns plain HiGHS's result on each shape's large SAD. */
export function benchGenerated(sizes, shapes) {
  const row = table('Time to a proof', [
    'Shape',
    'Sections',
    '`auto`',
    'Plain HiGHS',
    '`auto` ÷ HiGHS',
    'glpk.js',
    'YALPS',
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
        return join(
          folderWith({ 'problem.json': JSON.stringify(toProblem(sad, sad.budget)) }),
          'problem.json',
        );
      });
      const all = (name, limit) => files.map((file) => race(name, file, gap, limit));
      const [autos, plains] = [all('auto', LONG), all('highs', LONG)];
      autos.forEach((auto, i) => assertAgree(auto, plains[i]));
      const [auto, plain] = [typical(autos), typical(plains)];
      // A peer that did not finish is spared the larger sizes.
      const others = ['glpk', 'yalps'].map((name) => {
        if (!peers.has(name)) return 'not run';
        const results = all(name, SHORT);
        if (!typical(results).finished) peers.delete(name);
        return peerTimeOf(results, autos, gap);
      });
      const late = auto.ms > 1000 * DEFAULT_TIME_LIMIT && auto.early?.bound;
      row(
        shape,
        size,
        timeOf(auto),
        timeOf(plain),
        ratioOf(auto, plain),
        ...others,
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
    ...PICKINGS.map((name) => `\`${name}\` short by`),
  ]);
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
    const run = (solver, limit) => race(solver, join(folder, name), 0, limit);
    const [auto, plain] = [run('auto', DEFAULT_TIME_LIMIT), run('highs', LONG)];
    assertAgree(auto, plain);
    const best = plain.score ?? auto.score;
    row(
      name,
      auto.score,
      auto.bound,
      auto.finished ? timeOf(auto) : 'time limit',
      plain.finished ? Number(plain.score.toPrecision(10)) : '–',
      timeOf(plain),
      ...['glpk', 'yalps'].map((peer) => peerTimeOf([run(peer, SHORT)], [auto], 0)),
      ...PICKINGS.map((solver) => shortOf(run(solver, SHORT).score, best)),
    );
  }
}
