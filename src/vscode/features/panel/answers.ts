import type * as vscode from 'vscode';
import { findSection } from '../../../model/sad';
import type { Plan } from '../../../planning/result';
import { turningPoint } from '../../../planning/why/turning-point';
import { whyNot } from '../../../planning/why/why-not';
import { workById } from '../../../planning/work';
import { sentenceFor } from '../../faults';
import type { Store } from '../../store';

/** Solves again to tell what would bring a section into the plan, or push it out. A new plan ends the search. */
export class Answers {
  private stop = new AbortController();
  private plan: Plan | undefined;

  constructor(
    private readonly store: Store,
    private readonly log: vscode.LogOutputChannel,
    private readonly show: (id: string, sentences: readonly string[]) => void,
  ) {}

  async answer(id: string): Promise<void> {
    const { outcome, sideThread, timeLimit, carryOver } = this.store;
    const { sad, plan } = outcome ?? {};
    if (!sad || !plan || !findSection(sad, id)) return;
    this.plan = plan;
    const { signal } = this.stop;
    const questions = workById(plan).has(id) ? [turningPoint] : [whyNot, turningPoint];
    const sentences: string[] = [];
    for (const ask of questions) {
      this.show(id, [...sentences, 'Solving again…']);
      const answer = ask(sad, plan, id, sideThread.solve, { timeLimit, carryOver, signal });
      sentences.push(
        await answer.then(
          ({ summary }) => summary,
          (error: unknown) => sentenceFor(this.log, error),
        ),
      );
      if (signal.aborted) return;
    }
    this.show(id, sentences);
  }

  dropIfOutdated(): void {
    if (this.plan && this.plan !== this.store.outcome?.plan) this.cancel();
  }

  cancel(): void {
    this.stop.abort();
    this.stop = new AbortController();
    this.plan = undefined;
  }
}
