import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SolverThread } from '../src/planning/thread/solver-thread';
import { DEFAULT_TIME_LIMIT } from '../src/solver/problem';
import { root } from '../test/support/files';
import { PEERS } from './peers';
import { median } from './report';

// Runs one solver on one problem, in a process of its own so that one that hangs can be ended.
const [name, file, gap, timeLimit] = process.argv.slice(2);
const problem = JSON.parse(readFileSync(file, 'utf8'));
const options = { gap: Number(gap), timeLimit: Number(timeLimit) };

const REPEAT_FOR_MS = 1500;
const MOST_RUNS = 11;

/** Ours run as in the product: the built worker, its messages and the validity check all count. */
async function ours(solver) {
  const thread = new SolverThread({ workerFile: join(root, 'dist/worker.js') });
  await thread.solve({ budget: 0, items: [] });
  return async () => {
    const start = performance.now();
    let early;
    const onProgress = (soFar) => performance.now() - start <= 1000 * DEFAULT_TIME_LIMIT && (early = soFar);
    const { score, bound, stopped } = await thread.solve(problem, { ...options, solver, onProgress });
    return { score, bound, finished: !stopped, early: early && { score: early.score, bound: early.bound } };
  };
}

async function main() {
  const solve = await (PEERS[name]?.(problem, options) ?? ours(name));
  const times = [];
  let result;
  for (
    const began = performance.now();
    times.length < MOST_RUNS && performance.now() - began < REPEAT_FOR_MS;
  ) {
    const start = performance.now();
    result = await solve();
    times.push(performance.now() - start);
  }
  // The first run also pays for compiling.
  console.log(JSON.stringify({ ...result, ms: median(times.length > 1 ? times.slice(1) : times) }));
}

void main();
