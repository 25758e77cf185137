import { levelsAbove, type Sad, type Section } from '../../model/sad';
import { isPinned } from '../../planning/pins';
import { useSend } from '../host';

/** Leaves a section to the solver, pins it at a level, or skips it. */
export function Steer({ sad, section }: { sad: Sad; section: Section }) {
  const send = useSend();
  const levels = levelsAbove(sad, section);
  if (!send || levels.length === 0 || section.error !== undefined) return null;
  const { id } = section;
  const current = isPinned(section) ? String(section.pin) : section.skip ? 'skip' : 'free';
  const choose = (choice: string) => {
    const pin = Number.isInteger(Number(choice)) ? Number(choice) : null;
    send({
      type: 'change',
      changes: [
        { kind: 'pin', id, value: pin },
        { kind: 'skip', id, value: choice === 'skip' },
      ],
    });
  };
  return (
    <select
      class={current === 'free' ? 'steer' : 'steer set'}
      aria-label={`Pin or skip ${section.title}`}
      value={current}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      <option value="free">Solver decides</option>
      {levels.map((level) => (
        <option key={level} value={level}>
          Pin: {sad.levels[level]}
        </option>
      ))}
      <option value="skip">Skip</option>
    </select>
  );
}
