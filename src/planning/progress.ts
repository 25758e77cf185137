import type { AcceptedPlan, AcceptedRaise } from '../format/accepted-plan';
import { costOf, findSection, topLevel, type Sad } from '../model/sad';
import { amount, levelChange } from '../model/words';
import { sum, tidy } from '../common/numbers';

export interface RaiseProgress extends AcceptedRaise {
  /** `gone`: no section has this id any more. */
  readonly state: 'done' | 'open' | 'gone';
  /** The effort from today's level to the agreed one. */
  readonly left: number;
}

/** How far the accepted plan has come, worked out from the declared levels alone. */
export interface Progress {
  readonly total: number;
  readonly done: number;
  readonly open: number;
  readonly gone: number;
  readonly left: number;
  readonly raises: readonly RaiseProgress[];
}

export function progressOf(sad: Sad, accepted: AcceptedPlan): Progress {
  const raises = accepted.raises.map((raise): RaiseProgress => {
    const section = findSection(sad, raise.id);
    if (!section) return { ...raise, state: 'gone', left: 0 };
    // The scale may have been shortened since.
    const to = Math.min(raise.to, topLevel(sad));
    return {
      ...raise,
      title: section.title,
      to,
      state: section.level >= to ? 'done' : 'open',
      left: tidy(costOf(section, to)),
    };
  });
  const [done, open, gone] = ['done', 'open', 'gone'].map(
    (state) => raises.filter((raise) => raise.state === state).length,
  );
  return { total: raises.length, done, open, gone, left: tidy(sum(raises, ({ left }) => left)), raises };
}

/** "3 of 5 done, 10 hours left". */
export function describeProgress(sad: Sad, { total, done, open, gone, left }: Progress): string {
  return [`${done} of ${total} done`, open > 0 && `${amount(sad, left)} left`, gone > 0 && `${gone} gone`]
    .filter(Boolean)
    .join(', ');
}

export function describeRaise(sad: Sad, { state, from, to, left }: RaiseProgress): string {
  if (state === 'gone') return 'gone: no section has this id any more';
  return `${levelChange(sad, from, to)} · ${state === 'done' ? 'done' : `${amount(sad, left)} left`}`;
}
