import type { Sad, Section } from '../../model/sad';
import { useTryOut } from '../host';
import { NumberField } from '../parts/number-field';
import { interestOf } from './wish';

export function WishEditor({
  sad,
  section,
  stakeholder,
}: {
  sad: Sad;
  section: Section;
  stakeholder: string;
}) {
  const tryOut = useTryOut();
  const interest = interestOf(section, stakeholder);
  const change = (kind: 'wants' | 'weight', value: number) =>
    tryOut({ kind, id: section.id, stakeholder, value });
  return (
    <tr class="editor">
      <td colSpan={sad.stakeholders.length + 1}>
        <div class="actions">
          <label>
            {stakeholder} wants
            <select
              value={interest?.wants ?? ''}
              onChange={({ currentTarget }) => change('wants', Number(currentTarget.value))}
            >
              {!interest && (
                <option value="" disabled>
                  nothing
                </option>
              )}
              {sad.levels.map((name, level) => (
                <option key={level} value={level}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <label>
            with weight
            <NumberField
              label={`Weight of ${stakeholder}`}
              value={interest?.weight ?? 0}
              onChange={(value) => change('weight', value)}
            />
          </label>
          {interest?.satisfaction && (
            <span class="muted">Choosing a level replaces their own satisfaction values.</span>
          )}
        </div>
      </td>
    </tr>
  );
}
