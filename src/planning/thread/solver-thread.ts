import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { letOthersRun } from '../../common/pacing';
import { messageOf } from '../../common/user-error';
import { DEFAULT_TIME_LIMIT, type Solution, type Solve, type SolveOptions } from '../../solver/problem';
import { violations } from '../../solver/validity';
import type { Sad } from '../../model/sad';
import { budgetOf } from '../plan';
import { Counts, SENSITIVITY_DEFAULTS, type Sensitivity, type SensitivityOptions } from '../sensitivity';
import type { Job, Report, SolverTask } from './worker';

/** How long a search that was told to stop may take to answer before its thread is ended. */
const GRACE_MS = 200;
const PROGRESS_EVERY_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface ThreadOptions {
  readonly workerFile?: string;
  /** Hears why the thread died. The next search starts a new one. */
  readonly onDeath?: (cause: string) => void;
}

interface Run<Result> extends Pick<SolveOptions, 'signal'> {
  readonly task: SolverTask;
  readonly timeLimit: number;
  /** The result of a task that never began. */
  readonly nothing: Result;
  readonly onProgress?: (result: Result) => void;
}

interface Ending<Result> extends Pick<Solution, 'stopped' | 'warning'> {
  readonly result: Result;
}

/** Runs searches one at a time on a worker, and keeps their deadlines from outside. */
export class SolverThread {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private current: { hear(report: Report<unknown>): void; die(cause: string): void } | undefined;

  constructor(private readonly options: ThreadOptions = {}) {}

  readonly solve: Solve = async (problem, options = {}) => {
    const { solver = 'auto', timeLimit = DEFAULT_TIME_LIMIT, gap = 0, signal, onProgress } = options;
    const nothing: Solution = { solver, items: [], score: 0, cost: 0, optimal: false, bound: null };
    const { result, stopped, warning } = await this.inTurn<Solution>({
      task: { problem, solver, gap },
      timeLimit,
      signal,
      nothing:
        problem.floors && violations(problem, []).length > 0 ? { ...nothing, floorsUnmet: true } : nothing,
      onProgress:
        onProgress && ((soFar) => violations(problem, soFar.items).length === 0 && onProgress(soFar)),
    });
    const [fault] = result.floorsUnmet ? [] : violations(problem, result.items);
    if (fault) throw new Error(`The ${result.solver} solver returned an invalid result: ${fault}.`);
    return { ...result, ...(stopped && !result.optimal && { stopped }), ...(warning && { warning }) };
  };

  /** All samples are one task, as a message for each would take longer than its search. */
  async sensitivity(sad: Sad, options: SensitivityOptions = {}): Promise<Sensitivity> {
    const defaults = SENSITIVITY_DEFAULTS;
    const { spread = defaults.spread, samples = defaults.samples, timeLimit = defaults.timeLimit } = options;
    const { gap, planned, signal } = options;
    const sampling = { budget: budgetOf(sad, options), spread, samples, gap, planned };
    const nothing = new Counts(sad, sampling, new Set(planned)).sensitivity;
    return (await this.inTurn({ task: { sad, sampling }, timeLimit, signal, nothing })).result;
  }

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
    worker.on('message', (report: Report<unknown>) => this.worker === worker && this.current?.hear(report));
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

  private inTurn<Result>(run: Run<Result>): Promise<Ending<Result>> {
    // Building a large problem and copying it to the worker each take a while.
    const ending = this.queue.then(letOthersRun).then(() => this.run(run));
    this.queue = ending.catch(() => undefined);
    return ending;
  }

  private run<Result>({
    task,
    timeLimit,
    signal,
    nothing,
    onProgress,
  }: Run<Result>): Promise<Ending<Result>> {
    if (signal?.aborted) return Promise.resolve({ result: nothing, stopped: 'cancelled' });

    return new Promise((resolve, reject) => {
      const stopFlag = new Int32Array(new SharedArrayBuffer(4));
      let [best, shown] = [nothing, nothing];
      let stopped: Solution['stopped'];

      const cleanUp = () => {
        for (const timer of timers) clearTimeout(timer);
        signal?.removeEventListener('abort', cancel);
        this.current = undefined;
      };
      const finish = (result: Result, warning?: string) => {
        cleanUp();
        resolve({ result, stopped, warning });
      };
      const stop = (reason: Solution['stopped']) => {
        stopped ??= reason;
        Atomics.store(stopFlag, 0, 1);
        timers.push(setTimeout(() => (this.end(), finish(best)), GRACE_MS));
      };
      const cancel = () => stop('cancelled');
      const showProgress = () => {
        if (best !== shown) onProgress?.(best);
        shown = best;
      };
      const timers = [
        setTimeout(() => stop('time-limit'), Math.min(1000 * timeLimit, LONGEST_TIMER_MS)),
        setInterval(showProgress, PROGRESS_EVERY_MS),
      ];
      signal?.addEventListener('abort', cancel);

      this.current = {
        hear: ({ result, isFinal }: Report<Result>) => (isFinal ? finish(result) : void (best = result)),
        die: (cause) => {
          const warning = `The solver stopped unexpectedly (${cause}). It restarts for the next plan.`;
          if (best !== nothing) return finish(best, warning);
          cleanUp();
          reject(new Error(warning));
        },
      };
      this.warmUp().postMessage({ ...task, stopFlag } satisfies Job);
    });
  }
}
