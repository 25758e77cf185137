import { parentPort } from 'node:worker_threads';
import type { Problem, Solution, SolverName } from '../solver/problem';
import { search } from '../solver/search';

export interface Job {
  readonly problem: Problem;
  readonly solver: SolverName;
  readonly gap: number;
  /** Shared memory, because a busy thread reads no messages. Anything but 0 means stop. */
  readonly stopFlag: Int32Array;
}

export interface Report {
  readonly solution: Solution;
  readonly isFinal: boolean;
}

const send = (report: Report) => parentPort?.postMessage(report);

parentPort?.on('message', ({ problem, solver, gap, stopFlag }: Job) => {
  const control = {
    gap,
    shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
    report: (solution: Solution) => send({ solution, isFinal: false }),
  };
  // A rejection ends this thread, which its owner reports.
  void search(problem, solver, control).then((solution) => send({ solution, isFinal: true }));
});
