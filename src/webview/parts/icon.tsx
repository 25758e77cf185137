const CIRCLE = 'M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 1 0 0-11';

const PATHS = {
  chevron: 'M6 4l4 4l-4 4',
  check: 'M3 8.5l3.5 3.5l6.5-8',
  cross: 'M4 4l8 8M12 4l-8 8',
  warning: 'M8 2.5l6 11h-12zM8 6.5v3.3M8 11.6v.1',
  present: `${CIRCLE}M5.6 8.2l1.7 1.7l3.1-3.6`,
  missing: CIRCLE,
  unknown: `${CIRCLE}M6.5 6.7a1.5 1.5 0 1 1 2.2 1.3q-.7.4-.7 1.1M8 10.9v.1`,
};

/** Decoration: what it shows is always said in words too. */
export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
