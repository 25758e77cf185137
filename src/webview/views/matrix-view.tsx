import { Fragment } from 'preact';
import { useState } from 'preact/hooks';
import { topLevel, type Interest, type Sad, type Section } from '../../model/sad';
import { figure, levelChange } from '../../model/words';
import { targetsOfPlan, type Plan } from '../../planning/result';
import { useSend, type Send } from '../host';
import { Key } from '../parts/bar';
import { FilterField, usePage } from '../parts/filter';
import { NumberField } from '../parts/number-field';
import { SectionLink } from '../parts/section-link';
import { Unserved } from './stakeholders';

const interestOf = (section: Section, name: string) =>
  section.interests.find(({ stakeholder }) => stakeholder === name);

export function MatrixView({ sad, plan }: { sad: Sad; plan: Plan }) {
  const send = useSend();
  const [query, setQuery] = useState('');
  const [edited, setEdited] = useState<{ id: string; name: string }>();
  const targets = targetsOfPlan(plan);
  // In a long list the plan's rows come first. The row being edited must not jump, so the order is kept.
  const [first] = useState(sad.sections.length > 30 ? targets : undefined);
  const { shown, footer } = usePage(
    sad.sections.toSorted((a, b) => Number(first?.has(b.id) ?? 0) - Number(first?.has(a.id) ?? 0)),
    query,
  );

  const cellOf = (section: Section, name: string) => {
    const interest = interestOf(section, name);
    const planned = targets.get(section.id) ?? section.level;
    const content = interest?.weight ? (
      <Wish sad={sad} interest={interest} level={section.level} planned={planned} />
    ) : (
      <span class="muted">–</span>
    );
    if (!send) return content;
    const isEdited = edited?.id === section.id && edited.name === name;
    const wish = interest?.weight
      ? `wants ${sad.levels[interest.wants]}, weight ${interest.weight}`
      : 'has no interest';
    return (
      <button
        class="cell"
        title={`${name} ${wish}`}
        aria-expanded={isEdited}
        onClick={() => setEdited(isEdited ? undefined : { id: section.id, name })}
      >
        <span class="spoken">{`${name} ${wish} in ${section.title}. Edit`}</span>
        <span aria-hidden="true">{content}</span>
      </button>
    );
  };

  return (
    <>
      {send && <Unserved plan={plan} />}
      <FilterField total={sad.sections.length} query={query} onChange={setQuery} />
      <p class="muted">
        One box per wanted level: <Key kind="today">there today</Key> <Key kind="planned">planned</Key>{' '}
        <Key kind="lacking">still lacking</Key> <span class="key">✓ met</span>{' '}
        <span class="key">× weight</span> {send && 'Choose a cell to edit it.'}
      </p>
      <div class="scroller">
        <table id="matrix">
          <thead>
            <tr>
              <th scope="col">Section</th>
              {sad.stakeholders.map(({ name }) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((section) => (
              <Fragment key={section.id}>
                <tr>
                  <th scope="row">
                    <SectionLink {...section} />
                    <small class={targets.has(section.id) ? 'raised' : 'muted'}>
                      {targets.has(section.id)
                        ? levelChange(sad, section.level, targets.get(section.id) ?? 0)
                        : sad.levels[section.level]}
                    </small>
                  </th>
                  {sad.stakeholders.map(({ name }) => (
                    <td key={name}>{cellOf(section, name)}</td>
                  ))}
                </tr>
                {send && edited?.id === section.id && (
                  <WishEditor sad={sad} section={section} stakeholder={edited.name} send={send} />
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {footer}
    </>
  );
}

function Wish({
  sad,
  interest: { wants, weight },
  level,
  planned,
}: {
  sad: Sad;
  interest: Interest;
  level: number;
  planned: number;
}) {
  const size = Math.min(13, 52 / topLevel(sad));
  return (
    <>
      <span class="boxes">
        <svg width={size * wants} height={12} aria-hidden="true">
          {Array.from({ length: wants }, (_, step) => (
            <rect
              key={step}
              class={step < level ? 'today' : step < planned ? 'planned' : 'lacking'}
              x={step * size + 0.5}
              y={0.5}
              width={size - 3}
              height={10}
            />
          ))}
        </svg>
        {planned >= wants && '✓'}
      </span>
      <small>
        <span class="wanted">{sad.levels[wants]} </span>×{figure(weight)}
      </small>
    </>
  );
}

function WishEditor({
  sad,
  section,
  stakeholder,
  send,
}: {
  sad: Sad;
  section: Section;
  stakeholder: string;
  send: Send;
}) {
  const interest = interestOf(section, stakeholder);
  const change = (kind: 'wants' | 'weight', value: number) =>
    send({ type: 'change', changes: [{ kind, id: section.id, stakeholder, value }] });
  return (
    <tr class="editor">
      <td colSpan={sad.stakeholders.length + 1}>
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
      </td>
    </tr>
  );
}
