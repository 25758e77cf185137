import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, root } from '../test/support/files';
import { duration, median, times } from './report';

/** Seconds for `auto` and plain HiGHS, and for the others. */
export const [LONG, SHORT] = [60, 20];

export const fileWith = (problem) =>
  join(folderWith({ 'problem.json': JSON.stringify(problem) }), 'problem.json');

/** Runs a contestant. Where it did not finish, `failure` says why. */
export function race(name, file, gap, limit) {
  const node = ['--max-old-space-size=2000', '--require', 'tsx/cjs'];
  const args = [...node, 'bench/contestant.ts', name, file, gap, limit].map(String);
  const options = { cwd: root, encoding: 'utf8', timeout: 1000 * (limit + 10), killSignal: 'SIGKILL' };
  return outcomeOf(spawnSync(process.execPath, args, options), limit);
}

export function outcomeOf({ status, error, stdout, stderr }, limit) {
  const failed = (failure) => ({ finished: false, failure, ms: Infinity, limit });
  const late = { ...failed(`over ${limit} s`), isLate: true };
  if (error?.code === 'ETIMEDOUT') return late;
  if (error) throw error;
  if (status !== 0) return failed(/out of memory|OOM/.test(stderr) ? 'out of memory' : 'crashed');
  const result = JSON.parse(stdout.trim().split('\n').at(-1));
  if (result.finished) return { ...result, limit };
  return { ...result, ...(result.ms >= 950 * limit ? late : failed('gave up')) };
}

/** The result of the median run. */
export const typical = (results) =>
  results.find(({ ms }) => ms === median(results.map((result) => result.ms)));

export const timeOf = (result) => (result.finished ? duration(result.ms) : result.failure);

/** Only a time-out says that the peer would have taken longer. */
export function ratioOf(ours, peer) {
  if (ours.finished && peer.finished) return times(ours.ms / peer.ms);
  return ours.finished && peer.isLate ? `under ${times(ours.ms / 1000 / peer.limit)}` : '–';
}

export function fastestOf(peers) {
  const leastTime = ({ ms, isLate, limit }) => (isLate ? 1000 * limit : ms);
  return peers.reduce((a, b) => (leastTime(b) < leastTime(a) ? b : a));
}

/** A peer's typical result. A time counts only if every answer is right. */
export function judged(results, autos, gap) {
  const isWrong = ({ finished, score }, i) =>
    finished && (score > autos[i].bound * (1 + 1e-6) || score < autos[i].score * (1 - gap - 1e-6));
  return results.some(isWrong)
    ? { finished: false, failure: 'wrong result', ms: Infinity }
    : typical(results);
}

export function assertAgree(auto, peer) {
  if (peer.finished && peer.score > (auto.bound ?? Infinity) * (1 + 1e-9))
    throw new Error(`A peer gained ${peer.score}, above our bound of ${auto.bound}.`);
}
