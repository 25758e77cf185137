const width = (share: number) => `${100 * Math.min(1, Math.max(0, share))}%`;

/** Solid up to today, striped for what the plan adds. The figures always stand beside it as text. */
export function Bar({ before, after = before, floor }: { before: number; after?: number; floor?: number }) {
  return (
    <svg class="bar" aria-hidden="true">
      <rect class="track" width="100%" height="100%" />
      <rect class="planned" width={width(after)} height="100%" />
      <rect class="today" width={width(Math.min(before, after))} height="100%" />
      {floor !== undefined && <line class="floor" x1={width(floor)} x2={width(floor)} y1={-3} y2={11} />}
    </svg>
  );
}

/** Defines the stripes once for the page. */
export function Stripes() {
  return (
    <svg class="definitions" aria-hidden="true">
      <pattern id="stripes" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect class="stripe-ground" width="5" height="5" />
        <rect class="stripe" width="2.5" height="5" />
      </pattern>
    </svg>
  );
}

export type Fill = 'today' | 'planned' | 'lacking' | 'outdated';

export function Key({ kind, children }: { kind: Fill; children: string }) {
  return (
    <span class="key">
      <svg class="swatch" aria-hidden="true">
        <rect class={kind} width="100%" height="100%" />
      </svg>
      {children}
    </span>
  );
}
