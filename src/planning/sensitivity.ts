import { fits, tidy } from '../common/numbers';
import { seededRandom } from '../common/random';
import { costOfTargets } from '../model/needs';
import type { Sad, Section } from '../model/sad';
import { withRepairScaled, type Targets } from '../model/repairs';
import type { Solve, SolveOptions } from '../solver/problem';
import { choose } from './choose';
import { pinsOf } from './pins';

export const SENSITIVITY_DEFAULTS = { spread: 0.5, samples: 200, timeLimit: 30 } as const;

export interface Share {
  readonly id: string;
  readonly inPlan: boolean;
  /** The part of the samples' best plans that work on it. */
  readonly share: number;
  /** Those on the other side of the plan that most often change places with it. */
  readonly tradesWith: readonly string[];
}

/** How a plan stands up to other guesses of the efforts and weights. */
export interface Sensitivity {
  readonly spread: number;
  readonly samples: number;
  /** The samples in which no plan met the pins and floors. Shares leave them out. */
  readonly withoutPlan: number;
  /** Time ran out, so there are fewer samples than were asked for. */
  readonly stopped?: boolean;
  readonly sections: readonly Share[];
}

export interface Sampling {
  readonly budget: number;
  readonly spread: number;
  readonly samples: number;
  readonly gap?: number;
  /** The ids of the sections that the plan works on. Default: those of the best plan. */
  readonly planned?: readonly string[];
}

export interface SensitivityOptions extends Partial<Sampling>, Pick<SolveOptions, 'signal'> {
  /** In seconds, for all samples together. */
  readonly timeLimit?: number;
}

const SEED = 2015;
const MOST_TRADES_NAMED = 2;
/** Pairs are quadratic, and where a sample moves this many, no pair explains anything. */
const MOST_PAIRS = 2500;

/** Solves again and again with other guesses. It yields after each sample, and ends where a search is stopped. */
export async function* sample(sad: Sad, sampling: Sampling, solve: Solve): AsyncGenerator<Counts> {
  const { budget, spread, samples, gap } = sampling;
  const { forced } = pinsOf(sad);
  const planned = sampling.planned ?? (await choose(sad, budget, forced, solve, { gap })).targets.keys();
  const counts = new Counts(sad, sampling, new Set(planned));
  yield counts;

  const random = seededRandom(SEED);
  const factor = () => (1 + spread) ** (2 * random() - 1);
  for (let done = 0; done < samples; done++) {
    const guess = { ...sad, sections: sad.sections.map((section) => scaled(sad, section, factor)) };
    const choice = fits(costOfTargets(guess, forced), budget)
      ? await choose(guess, budget, forced, solve, { gap })
      : undefined;
    if (choice?.solution.stopped) return;
    counts.add(choice?.solution.floorsUnmet ? undefined : choice?.targets);
    yield counts;
  }
}

function scaled(sad: Sad, section: Section, factor: () => number): Section {
  const effort = section.effort.map((cost) => cost * factor());
  return {
    ...withRepairScaled(sad, section, factor()),
    effort,
    interests: section.interests.map((interest) => ({ ...interest, weight: interest.weight * factor() })),
  };
}

export class Counts {
  private samples = 0;
  private withoutPlan = 0;
  private readonly worked = new Map<string, number>();
  private readonly trades = new Map<string, Map<string, number>>();

  constructor(
    private readonly sad: Sad,
    private readonly sampling: Sampling,
    private readonly planned: ReadonlySet<string>,
  ) {}

  add(targets: Targets | undefined): void {
    this.samples++;
    if (!targets) return void this.withoutPlan++;
    for (const id of targets.keys()) increase(this.worked, id);
    const left = [...this.planned].filter((id) => !targets.has(id));
    const entered = [...targets.keys()].filter((id) => !this.planned.has(id));
    if (left.length * entered.length > MOST_PAIRS) return;
    for (const one of left) {
      for (const other of entered) {
        increase(this.tradesOf(one), other);
        increase(this.tradesOf(other), one);
      }
    }
  }

  get sensitivity(): Sensitivity {
    const { samples, withoutPlan, sampling } = this;
    const sections = this.sad.sections.map(({ id }) => ({
      id,
      inPlan: this.planned.has(id),
      share: tidy((this.worked.get(id) ?? 0) / Math.max(1, samples - withoutPlan)),
      tradesWith: mostFrequent(this.trades.get(id)),
    }));
    const isCutShort = samples < sampling.samples;
    return { spread: sampling.spread, samples, withoutPlan, ...(isCutShort && { stopped: true }), sections };
  }

  private tradesOf(id: string): Map<string, number> {
    const counts = this.trades.get(id) ?? new Map<string, number>();
    this.trades.set(id, counts);
    return counts;
  }
}

const increase = (counts: Map<string, number>, id: string) => counts.set(id, (counts.get(id) ?? 0) + 1);

/** The first, and those that come close to it. */
function mostFrequent(counts: ReadonlyMap<string, number> = new Map()): string[] {
  const ranked = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_TRADES_NAMED);
  return ranked.filter(([, times]) => 2 * times >= ranked[0][1]).map(([id]) => id);
}
