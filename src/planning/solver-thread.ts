import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../common/user-error';
import {
  DEFAULT_TIME_LIMIT,
  type Problem,
  type Solution,
  type Solve,
  type SolveOptions,
} from '../solver/problem';
import { violations } from '../solver/validity';
import type { Job, Report } from './worker';

/** How long a search that was told to stop may take to answer before its thread is ended. */
const GRACE_MS = 200;
const PROGRESS_EVERY_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface ThreadOptions {
  readonly workerFile?: string;
  /** Hears why the thread died. The next search starts a new one. */
  readonly onDeath?: (cause: string) => void;
}

/** Runs searches one at a time on a worker, and keeps their deadlines from outside. */
export class SolverThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private current: { hear(report: Report): void; die(cause: string): void } | undefined;

  constructor(private readonly options: ThreadOptions = {}) {}

  readonly solve: Solve = (problem, options = {}) => {
    const result = this.queue.then(async () => checked(problem, await this.run(problem, options)));
    this.queue = result.catch(() => undefined);
    return result;
  };

  /** Starts the thread ahead of need. While idle it does not keep the process alive. */
  warmUp(): Worker {
    if (this.worker) return this.worker;
    const file = this.options.workerFile ?? join(__dirname, 'worker.js');
    const worker = (this.worker = new Worker(file, { execArgv: [] }));
    const die = (cause: string) => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      this.options.onDeath?.(cause);
      this.current?.die(cause);
    };
    worker.on('message', (report: Report) => this.worker === worker && this.current?.hear(report));
    worker.on('error', (error) => die(messageOf(error)));
    worker.on('exit', (code) => die(`it ended with code ${code}`));
    worker.unref();
    return worker;
  }

  dispose(): void {
    this.end();
    this.current?.die('it was shut down');
  }

  private end(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private run(problem: Problem, options: SolveOptions): Promise<Solution> {
    const { solver = 'auto', timeLimit = DEFAULT_TIME_LIMIT, gap = 0, signal, onProgress } = options;
    const nothing: Solution = { solver, items: [], score: 0, cost: 0, optimal: false, bound: null };
    if (signal?.aborted) return Promise.resolve({ ...nothing, stopped: 'cancelled' });

    return new Promise((resolve, reject) => {
      const stopFlag = new Int32Array(new SharedArrayBuffer(4));
      let [best, shown] = [nothing, nothing];
      let stopped: Solution['stopped'];

      const cleanUp = () => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
        this.current = undefined;
      };
      const finish = (solution: Solution) => {
        cleanUp();
        resolve(stopped && !solution.optimal ? { ...solution, stopped } : solution);
      };
      const stop = (reason: Solution['stopped']) => {
        stopped ??= reason;
        Atomics.store(stopFlag, 0, 1);
        timers.push(setTimeout(() => (this.end(), finish(best)), GRACE_MS));
      };
      const cancel = () => stop('cancelled');
      const showProgress = () => {
        if (best !== shown && onProgress && violations(problem, best.items).length === 0) onProgress(best);
        shown = best;
      };
      const timers = [
        setTimeout(() => stop('time-limit'), Math.min(1000 * timeLimit, LONGEST_TIMER_MS)),
        setInterval(showProgress, PROGRESS_EVERY_MS),
      ];
      signal?.addEventListener('abort', cancel);

      this.current = {
        hear: ({ solution, isFinal }) => (isFinal ? finish(solution) : void (best = solution)),
        die: (cause) => {
          const warning = `The solver stopped unexpectedly (${cause}). It restarts for the next plan.`;
          if (best !== nothing) return finish({ ...best, warning });
          cleanUp();
          reject(new Error(warning));
        },
      };
      this.warmUp().postMessage({ problem, solver, gap, stopFlag } satisfies Job);
    });
  }
}

function checked(problem: Problem, solution: Solution): Solution {
  const [fault] = violations(problem, solution.items);
  if (fault) throw new Error(`The ${solution.solver} solver returned an invalid result: ${fault}.`);
  return solution;
}
