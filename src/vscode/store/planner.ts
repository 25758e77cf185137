import { isDeepStrictEqual } from 'node:util';
import type * as vscode from 'vscode';
import type { AcceptedPlan } from '../../format/accepted-plan';
import { applyChanges, type Change } from '../../model/changes';
import type { Sad } from '../../model/sad';
import { makePlan } from '../../planning/plan';
import type { Plan } from '../../planning/result';
import { shiftsBetween, type Shift } from '../../planning/shifts';
import { verdictOf } from '../../planning/verdict';
import type { Solve } from '../../solver/problem';
import { sentenceFor } from '../faults';

/** All that a plan depends on. */
export interface Question {
  /** The same object for as long as nothing in it changes. */
  readonly saved: Sad;
  readonly timeLimit: number;
  readonly changes: readonly Change[];
  /** The accepted plan while it is open. A new plan keeps its work. */
  readonly carryOver: AcceptedPlan | undefined;
}

/** A SAD with the what-if changes in it, and its plan or the reason that it has none. */
export interface Outcome {
  readonly sad: Sad;
  readonly plan?: Plan;
  readonly problem?: string;
  /** Set where a larger budget is all that it takes to solve the problem. */
  readonly neededBudget?: number;
}

/** Keeps a plan for the latest question. A new question ends the search for the old one. */
export class Planner {
  outcome: Outcome | undefined;
  private question: Question | undefined;
  private search: { readonly stop: AbortController; done?: Promise<void> } | undefined;
  /** The plan for the saved values. */
  private baseline: Plan | undefined;

  constructor(
    private readonly solve: Solve,
    private readonly log: vscode.LogOutputChannel,
    private readonly onChange: () => void,
  ) {}

  get isSolving(): boolean {
    return this.search !== undefined;
  }

  get shifts(): readonly Shift[] {
    return this.baseline && this.outcome?.plan ? shiftsBetween(this.baseline, this.outcome.plan) : [];
  }

  ask(question: Question): void {
    const old = this.question;
    const isSameBase =
      old?.saved === question.saved &&
      old.timeLimit === question.timeLimit &&
      isDeepStrictEqual(old.carryOver, question.carryOver);
    if (isSameBase && isDeepStrictEqual(old.changes, question.changes)) return;
    if (!isSameBase) this.baseline = undefined;
    this.question = question;
    this.cancel();
    const search: Planner['search'] = (this.search = { stop: new AbortController() });
    search.done = this.answer(question, search.stop.signal, () => this.search === search);
  }

  /** Lets the same question be searched again. The plan stays on show until then. */
  forgetQuestion(): void {
    this.question = undefined;
  }

  /** Ends the search, and keeps the best plan so far. */
  cancel(): void {
    this.search?.stop.abort();
  }

  clear(): void {
    this.cancel();
    this.search = this.question = this.outcome = undefined;
  }

  async settled(): Promise<void> {
    while (this.search) await this.search.done;
  }

  private async answer(
    { saved, changes, timeLimit, carryOver }: Question,
    signal: AbortSignal,
    isLatest: () => boolean,
  ): Promise<void> {
    const sad = applyChanges(saved, changes);
    const start = performance.now();
    const show = (plan: Plan) => {
      if (!isLatest()) return;
      this.outcome = { sad, plan };
      this.onChange();
    };
    let outcome: Outcome;
    try {
      const plan = await makePlan(sad, this.solve, { timeLimit, carryOver, signal, onProgress: show });
      if (!isLatest()) return;
      outcome = { sad, plan };
      this.log.info(
        `Planned ${sad.sections.length} sections in ${Math.round(performance.now() - start)} ms. ${verdictOf(plan, plan.gain)}.`,
      );
      if (changes.length === 0) this.baseline = plan;
      else if (!this.baseline) {
        show(plan);
        const baseline = await makePlan(saved, this.solve, { timeLimit, carryOver, signal }).catch(
          () => undefined,
        );
        if (!signal.aborted) this.baseline = baseline;
      }
    } catch (error) {
      const { neededBudget } = error as Pick<Outcome, 'neededBudget'>;
      outcome = { sad, problem: sentenceFor(this.log, error), neededBudget };
    }
    if (!isLatest()) return;
    this.search = undefined;
    this.outcome = outcome;
    this.onChange();
  }
}
