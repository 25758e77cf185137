import type { Sad } from '../../model/sad';
import { describeProgress, describeRaise, type Progress } from '../../planning/progress';
import type { Send } from '../host';
import { Bar } from '../parts/bar';
import { usePage } from '../parts/filter';
import { SectionLink } from '../parts/section-link';

const MARKS = { done: '✓', open: '○', gone: '✕' };

export function AcceptedView({ sad, progress, send }: { sad: Sad; progress: Progress; send: Send }) {
  const { shown, footer } = usePage(progress.raises, '');
  return (
    <details class="accepted">
      <summary>
        <span>
          Accepted plan: <strong id="progress">{describeProgress(sad, progress)}</strong>
        </span>
        <Bar before={progress.done / Math.max(1, progress.total)} />
      </summary>
      <ol class="rows">
        {shown.map((raise) => (
          <li key={raise.id} class="row line">
            <span class="number" aria-hidden="true">
              {MARKS[raise.state]}
            </span>
            <span class="about">
              {raise.state === 'gone' ? raise.title : <SectionLink {...raise} />}{' '}
              <span class="label muted">{describeRaise(sad, raise)}</span>
            </span>
            {raise.state === 'open' && (
              <button
                aria-label={`Mark ${raise.title} as done`}
                onClick={() => send({ type: 'mark-done', id: raise.id })}
              >
                Mark as done
              </button>
            )}
          </li>
        ))}
      </ol>
      {footer}
    </details>
  );
}
