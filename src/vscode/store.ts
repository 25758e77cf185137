import * as vscode from 'vscode';
import { applyChanges, isInEffect, keyOfChange, type Change } from '../model/changes';
import { findSection, topLevel, type Sad } from '../model/sad';
import { messageOf, UserError } from '../common/user-error';
import { makePlan } from '../planning/plan';
import { progressOf, type Progress } from '../planning/progress';
import { shiftsBetween, verdictOf, type Plan, type Shift } from '../planning/result';
import { SolverThread } from '../planning/solver-thread';
import { settingsFor } from './settings';
import type { Site, Sites } from './sites';

/** A SAD with the what-if changes in it, and its plan or the reason that it has none. */
export interface Outcome {
  readonly sad: Sad;
  readonly plan?: Plan;
  readonly problem?: string;
}

/** What survives a reload. */
interface Session {
  readonly site: string;
  readonly changes: readonly Change[];
  /** The answer to our question, where no budget is set anywhere. */
  readonly budget?: number;
}

const SESSION = 'sadPlanner.session';

/** The current SAD, the what-if and the plan. Every view listens here, and none calls another. */
export class Store implements vscode.Disposable {
  /** Undefined until the user asks for a plan. */
  outcome: Outcome | undefined;
  /** For questions beside the plan, so that they never hold it up. */
  readonly sideThread: SolverThread;
  private readonly changeEmitter = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changeEmitter.event;
  private readonly thread: SolverThread;
  private readonly subscriptions: vscode.Disposable[];
  private session: Session | undefined;
  private run: { readonly stop: AbortController; done: Promise<void> } | undefined;
  private solvedFor: { readonly sad: Sad; readonly inputs: string } | undefined;
  /** The plan for the saved values. */
  private baseline: Plan | undefined;

  constructor(
    private readonly sites: Sites,
    private readonly memory: vscode.Memento,
    private readonly log: vscode.LogOutputChannel,
  ) {
    const onDeath = (cause: string) =>
      log.error(`A solver thread died (${cause}). The next search starts a new one.`);
    this.thread = new SolverThread({ onDeath });
    this.sideThread = new SolverThread({ onDeath });
    this.session = memory.get(SESSION);
    this.subscriptions = [
      sites.onDidChange(() => this.update()),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('sadPlanner') && this.update(),
      ),
    ];
    for (const folder of sites.folders)
      if (this.session?.site.startsWith(folder.info.uri.toString())) folder.wake();
  }

  /** The SAD being planned; before that, one with an accepted plan, or else the first. */
  get site(): Site | undefined {
    const { all } = this.sites;
    return (
      all.find(({ key }) => key === this.session?.site) ??
      all.find(({ project }) => project.accepted) ??
      all.at(0)
    );
  }

  /** The current SAD as it is stored, with the editor's settings where it is silent. */
  get saved(): Sad | undefined {
    const { site } = this;
    if (!site) return undefined;
    const { sad } = site.project;
    const settings = settingsFor(site.folder.info.uri);
    return {
      ...sad,
      budget: sad.budget ?? settings.budget ?? this.session?.budget,
      solver: sad.solver ?? settings.solver,
    };
  }

  get timeLimit(): number {
    return settingsFor(this.site?.folder.info.uri).timeLimit;
  }

  get changes(): readonly Change[] {
    return (this.outcome && this.session?.changes) ?? [];
  }

  get shifts(): readonly Shift[] {
    return this.baseline && this.outcome?.plan ? shiftsBetween(this.baseline, this.outcome.plan) : [];
  }

  get progress(): Progress | undefined {
    const { sad, accepted } = this.site?.project ?? {};
    return sad && accepted && progressOf(sad, accepted);
  }

  get isSolving(): boolean {
    return this.run !== undefined;
  }

  /** Plans a SAD afresh, and from now on whenever it changes. */
  plan(site: Site, budget?: number): void {
    const isSame = site.key === this.session?.site;
    if (!isSame) this.outcome = undefined;
    this.session = {
      changes: [],
      ...(isSame && this.session),
      site: site.key,
      ...(budget !== undefined && { budget }),
    };
    this.solvedFor = undefined;
    this.update();
  }

  /** Tries changes without writing them. */
  tryOut(changes: readonly Change[]): void {
    this.setChanges([
      ...new Map(
        [...(this.session?.changes ?? []), ...changes].map((change) => [keyOfChange(change), change]),
      ).values(),
    ]);
  }

  reset(): void {
    this.setChanges([]);
  }

  /** Ends the search, and keeps the best plan so far. */
  cancel(): void {
    this.run?.stop.abort();
  }

  /** The outcome, once every edit is taken in and the search has ended. */
  async settled(): Promise<Outcome | undefined> {
    await this.sites.refresh();
    while (this.run) await this.run.done;
    return this.outcome;
  }

  dispose(): void {
    this.run = undefined;
    vscode.Disposable.from(...this.subscriptions, this.thread, this.sideThread, this.changeEmitter).dispose();
  }

  private setChanges(changes: readonly Change[]): void {
    if (this.session) this.session = { ...this.session, changes };
    this.update();
  }

  private update(): void {
    const { site, saved, session } = this;
    if (!site || !saved || site.key !== session?.site) {
      this.cancel();
      this.run = this.outcome = this.solvedFor = undefined;
      return this.changeEmitter.fire();
    }
    const changes = session.changes.filter(
      (change) => appliesTo(saved, change) && !isInEffect(saved, change),
    );
    void this.memory.update(SESSION, (this.session = { ...session, changes }));

    const inputs = JSON.stringify([saved.budget, saved.solver, this.timeLimit]);
    const isSameBase = this.solvedFor?.sad === site.project.sad && this.solvedFor.inputs.startsWith(inputs);
    if (!isSameBase) this.baseline = undefined;
    if (!isSameBase || this.solvedFor?.inputs !== inputs + JSON.stringify(changes)) {
      this.solvedFor = { sad: site.project.sad, inputs: inputs + JSON.stringify(changes) };
      this.cancel();
      const run = (this.run = { stop: new AbortController(), done: Promise.resolve() });
      run.done = this.solve(saved, changes, run);
    }
    this.changeEmitter.fire();
  }

  private async solve(saved: Sad, changes: readonly Change[], run: NonNullable<Store['run']>): Promise<void> {
    const sad = applyChanges(saved, changes);
    const options = { timeLimit: this.timeLimit, signal: run.stop.signal };
    const start = performance.now();
    const show = (result: Omit<Outcome, 'sad'>) => {
      if (this.run !== run) return;
      this.outcome = { sad, ...result };
      this.changeEmitter.fire();
    };
    let result: Omit<Outcome, 'sad'>;
    try {
      const plan = await makePlan(sad, this.thread.solve, {
        ...options,
        onProgress: (soFar) => show({ plan: soFar }),
      });
      result = { plan };
      if (this.run !== run) return;
      this.log.info(
        `Planned ${sad.sections.length} sections in ${Math.round(performance.now() - start)} ms. ${verdictOf(plan, plan.gain)}.`,
      );
      if (changes.length === 0) this.baseline = plan;
      else if (!this.baseline) {
        show(result);
        const baseline = await makePlan(saved, this.thread.solve, options).catch(() => undefined);
        if (!run.stop.signal.aborted) this.baseline = baseline;
      }
    } catch (error) {
      if (!(error instanceof UserError)) this.log.error(error as Error);
      result = { problem: messageOf(error) };
    }
    if (this.run !== run) return;
    this.run = undefined;
    this.outcome = { sad, ...result };
    this.changeEmitter.fire();
  }
}

/** A change outlives neither its section, nor its stakeholder, nor its level. */
function appliesTo(sad: Sad, change: Change): boolean {
  const isLevel = change.kind === 'pin' || change.kind === 'wants';
  return (
    (!('id' in change) || findSection(sad, change.id) !== undefined) &&
    (!('stakeholder' in change) || sad.stakeholders.some(({ name }) => name === change.stakeholder)) &&
    (!isLevel || (change.value ?? 0) <= topLevel(sad))
  );
}
