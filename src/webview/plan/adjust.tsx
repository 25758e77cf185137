import type { Change } from '../../model/changes';
import { levelsAbove, type Sad, type Section } from '../../model/sad';
import { trying, useTryOut } from '../host';
import { Action } from '../parts/action';
import { NumberField } from '../parts/number-field';
import { canSteer, Steer } from './steer';

interface Props {
  sad: Sad;
  section: Section;
}

/** The numbers behind a section's place in the plan, each beside its evidence. */
export function Adjust({ sad, section, isSteerable = true }: Props & { isSteerable?: boolean }) {
  if (section.error !== undefined) return null;
  return (
    <dl class="adjust">
      <Level sad={sad} section={section} />
      {levelsAbove(sad, section).length > 0 && <Effort sad={sad} section={section} />}
      {isSteerable && canSteer(sad, section) && (
        <>
          <dt>Plan it</dt>
          <dd>
            <Steer sad={sad} section={section} />
          </dd>
        </>
      )}
    </dl>
  );
}

function Level({ sad, section: { id, title, level, estimated } }: Props) {
  const tryOut = useTryOut();
  const change = (value: number): Change => ({ kind: 'level', id, value });
  return (
    <>
      <dt>Level now</dt>
      <dd>
        <select
          aria-label={`Level of ${title}`}
          value={level}
          onChange={({ currentTarget }) => tryOut(change(Number(currentTarget.value)))}
        >
          {sad.levels.map((name, value) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
        {estimated?.level !== undefined && (
          <Evidence of={`the level of ${title}`} confirmation={change(level)}>
            {estimated.level ? `Estimated: ${estimated.level}.` : 'Estimated.'}
          </Evidence>
        )}
      </dd>
    </>
  );
}

function Effort({ sad, section }: Props) {
  const tryOut = useTryOut();
  const { id, title, effort, estimated } = section;
  const change = (value: readonly number[]): Change => ({ kind: 'effort', id, value });
  return (
    <>
      <dt>Effort</dt>
      <dd>
        <div class="steps">
          {levelsAbove(sad, section).map((to) => (
            <label key={to}>
              <NumberField
                label={`Effort of ${title} from ${sad.levels[to - 1]} to ${sad.levels[to]}, in ${sad.unit}`}
                value={effort[to - 1]}
                isPatient
                onChange={(value) => tryOut(change(effort.with(to - 1, value)))}
              />
              {sad.unit} {to > section.level + 1 && 'more'} to {sad.levels[to]}
            </label>
          ))}
        </div>
        {estimated?.effort && (
          <Evidence of={`the effort of ${title}`} confirmation={change(effort)}>
            Estimated: the usual for such a section.
          </Evidence>
        )}
      </dd>
    </>
  );
}

function Evidence({ of, confirmation, children }: { of: string; confirmation: Change; children: string }) {
  return (
    <span class="evidence muted">
      {children}{' '}
      <Action look="link" label={`Confirm ${of}`} message={trying(confirmation)}>
        Confirm
      </Action>
    </span>
  );
}
