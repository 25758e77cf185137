import { setTimeout as pause } from 'node:timers/promises';
import type { Sensitivity } from '../../planning/sensitivity';
import type { SolverThread } from '../../planning/thread/solver-thread';
import { workOf } from '../../planning/work';
import type { Agenda } from './agenda';
import type { Outcome } from './planner';

/** Time for the plan to be drawn, and for a slider to come to rest. */
const HEAD_START_MS = 300;
/** Above this, too few samples end in time to say anything. */
const MOST_SECTIONS = 1000;

/** Work that is carried over was not chosen by its numbers. */
export const hasFirmness = (outcome: Outcome | undefined): outcome is Agenda =>
  !!outcome?.plan &&
  !outcome.plan.carriedOver?.length &&
  workOf(outcome.plan).length > 0 &&
  outcome.sad.sections.length <= MOST_SECTIONS;

/** Give it a thread of its own, as it takes seconds and no question must wait for it. */
export const sensitivityOf =
  (thread: SolverThread) =>
  async ({ sad, plan }: Agenda, signal: AbortSignal): Promise<Sensitivity> => {
    await pause(HEAD_START_MS, undefined, { signal });
    return thread.sensitivity(sad, {
      budget: plan.budget,
      planned: workOf(plan).map(({ id }) => id),
      signal,
    });
  };
