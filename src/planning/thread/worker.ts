import { parentPort } from 'node:worker_threads';
import type { Sad } from '../../model/sad';
import type { Problem, Solution, Solve, SolverName } from '../../solver/problem';
import { search } from '../../solver/search';
import { sample, type Counts, type Sampling, type Sensitivity } from '../sensitivity';

export type SolverTask =
  | { readonly problem: Problem; readonly solver: SolverName; readonly gap: number }
  | { readonly sad: Sad; readonly sampling: Sampling };

export type Job = SolverTask & {
  /** Shared memory, because a busy thread reads no messages. Anything but 0 means stop. */
  readonly stopFlag: Int32Array;
};

export interface Report<Result> {
  readonly result: Result;
  readonly isFinal: boolean;
}

const REPORT_EVERY_MS = 1000;

const send = (report: Report<Solution | Sensitivity | undefined>) => parentPort?.postMessage(report);

async function measureSensitivity(sad: Sad, sampling: Sampling, shouldStop: () => boolean) {
  const solve: Solve = async (problem, { gap = 0 } = {}) => {
    const solution = await search(problem, 'auto', { gap, shouldStop, report: () => undefined });
    return shouldStop() ? { ...solution, stopped: 'cancelled' } : solution;
  };
  let counts: Counts | undefined;
  let reported = performance.now();
  for await (counts of sample(sad, sampling, solve)) {
    if (performance.now() - reported < REPORT_EVERY_MS) continue;
    send({ result: counts.sensitivity, isFinal: false });
    reported = performance.now();
  }
  return counts?.sensitivity;
}

parentPort?.on('message', (job: Job) => {
  const shouldStop = () => Atomics.load(job.stopFlag, 0) !== 0;
  const report = (result: Solution) => send({ result, isFinal: false });
  const work =
    'problem' in job
      ? search(job.problem, job.solver, { gap: job.gap, shouldStop, report })
      : measureSensitivity(job.sad, job.sampling, shouldStop);
  // A rejection ends this thread, which its owner reports.
  void work.then((result) => send({ result, isFinal: true }));
});
