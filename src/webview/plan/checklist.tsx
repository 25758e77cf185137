import type { Point } from '../../completeness/point';
import { useSend } from '../host';
import { Icon } from '../parts/icon';
import { isTickable } from './steps';

export function Checklist({ id, items }: { id: string; items: readonly Point[] }) {
  const send = useSend();
  if (items.length === 0) return null;
  return (
    <ul class="points">
      {items.map((item, place) => {
        const { text, present } = item;
        const state = present === null ? 'unknown' : present ? 'present' : 'missing';
        return (
          <li key={place} class={`point ${state}`}>
            {send && isTickable(item) ? (
              <button
                class="bare"
                role="checkbox"
                aria-checked={!!present}
                title="The page cannot show this. Tick it once it is there."
                onClick={() => send({ type: 'tick', id, text, isTicked: !present })}
              >
                <Icon name={present ? 'ticked' : 'box'} />
                <span>{text}</span>
              </button>
            ) : (
              <>
                <Icon name={present === null ? 'box' : present ? 'present' : 'missing'} />
                <span>
                  {text} <span class="spoken">({present === null ? 'to tick by hand' : state})</span>
                </span>
              </>
            )}
          </li>
        );
      })}
    </ul>
  );
}
