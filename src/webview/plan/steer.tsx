import { isOutOfDate } from '../../model/findings';
import { levelsAbove, type Sad, type Section } from '../../model/sad';
import { isPinned } from '../../planning/pins';
import { useTryOut } from '../host';

export const canSteer = (sad: Sad, section: Section): boolean =>
  section.error === undefined &&
  (levelsAbove(sad, section).length > 0 || isOutOfDate(section) || section.skip);

/** Leaves a section to the solver, pins it at a level, or skips it. */
export function Steer({ sad, section }: { sad: Sad; section: Section }) {
  const tryOut = useTryOut();
  const { id } = section;
  const choose = (choice: string) =>
    tryOut(
      { kind: 'pin', id, value: Number.isInteger(Number(choice)) ? Number(choice) : null },
      { kind: 'skip', id, value: choice === 'skip' },
    );
  return (
    <select
      aria-label={`Pin or skip ${section.title}`}
      value={isPinned(section) ? String(section.pin) : section.skip ? 'skip' : 'free'}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      <option value="free">If it is worth it</option>
      {levelsAbove(sad, section).map((level) => (
        <option key={level} value={level}>
          Pin at {sad.levels[level]}
        </option>
      ))}
      <option value="skip">Skip</option>
    </select>
  );
}
