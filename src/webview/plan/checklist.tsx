import { useState } from 'preact/hooks';
import { describeFinding } from '../../checks';
import type { Point } from '../../completeness/point';
import type { Section } from '../../model/sad';
import { useSend } from '../host';
import { Icon } from '../parts/icon';
import { Link } from '../parts/link';

const FINDINGS_AT_FIRST = 6;

export function Checklist({ points }: { points: readonly Point[] }) {
  if (points.length === 0) return null;
  return (
    <ul class="points">
      {points.map(({ text, present }, place) => {
        const state = present === null ? 'unknown' : present ? 'present' : 'missing';
        return (
          <li key={place} class={`point ${state}`}>
            <Icon name={state} />
            <span>
              {text}{' '}
              {present === null ? (
                <small class="muted" title="The page does not show whether this is there. Judge it yourself.">
                  · cannot tell
                </small>
              ) : (
                <span class="spoken">({state})</span>
              )}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

export function Findings({ section: { id, file, findings = [] } }: { section: Section }) {
  const isLive = !!useSend();
  const [showsAll, setShowsAll] = useState(!isLive);
  if (findings.length === 0) return null;
  const isLong = findings.length > FINDINGS_AT_FIRST + 1;
  const shown = isLong && !showsAll ? findings.slice(0, FINDINGS_AT_FIRST) : findings;
  return (
    <ul class="points">
      {shown.map((finding, place) => (
        <li key={place} class="finding">
          <Icon name="warning" />
          <span>
            {describeFinding(finding)}{' '}
            <Link message={{ type: 'open-finding', id, place }}>
              {isLive && finding.file === file
                ? `Line\u00A0${finding.line}`
                : `${finding.file}:${finding.line}`}
            </Link>
          </span>
        </li>
      ))}
      {shown !== findings && (
        <li>
          <button class="link" onClick={() => setShowsAll(true)}>
            Show all {findings.length} findings
          </button>
        </li>
      )}
    </ul>
  );
}
