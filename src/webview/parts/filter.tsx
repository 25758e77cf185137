import { useState } from 'preact/hooks';
import { useSend } from '../host';

interface Named {
  readonly id: string;
  readonly title: string;
}

const PAGE = 30;
/** A list this short needs no filter. */
const SHORT = 15;
const MOST_IN_REPORT = 500;

export const matches = (query: string) => (item: Named) =>
  `${item.title} ${item.id}`.toLowerCase().includes(query.trim().toLowerCase());

export function FilterField({
  total,
  query,
  onChange,
}: {
  total: number;
  query: string;
  onChange: (query: string) => void;
}) {
  if (!useSend() || (total <= SHORT && !query)) return null;
  return (
    <input
      class="filter"
      type="search"
      aria-label="Filter sections"
      placeholder={`Filter ${total} sections`}
      value={query}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}

/** The first page of the items that match, and a footer that shows more. */
export function usePage<T extends Named>(items: readonly T[], query: string) {
  const isLive = !!useSend();
  const [limit, setLimit] = useState(isLive ? PAGE : MOST_IN_REPORT);
  const matching = query ? items.filter(matches(query)) : items;
  const footer =
    matching.length > limit ? (
      <p class="muted">
        Showing {limit} of {matching.length}.{' '}
        {isLive && (
          <button class="link" onClick={() => setLimit(limit + 2 * PAGE)}>
            Show more
          </button>
        )}
      </p>
    ) : (
      matching.length === 0 && items.length > 0 && <p class="muted">None matches the filter.</p>
    );
  return { shown: matching.slice(0, limit), footer };
}
