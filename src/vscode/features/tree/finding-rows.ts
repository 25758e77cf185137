import { describeFinding } from '../../../checks';
import { nameOf } from '../../../files/paths';
import { hasSureSuggestion } from '../../../fixes/suggestions';
import { countFindings } from '../../../model/findings';
import type { Finding, FindingCode } from '../../../model/sad';
import { groupFindings } from '../../../planning/finding-groups';
import { paged, running, type TreeRow } from './row';

const WARNING = { icon: 'warning', colour: 'list.warningForeground' };

const LOOKS: Record<FindingCode, Pick<TreeRow, 'icon' | 'colour'>> = {
  'dead-reference': WARNING,
  'dead-name': WARNING,
  'undocumented-module': { ...WARNING, icon: 'package' },
  unfinished: { icon: 'edit', colour: 'editorInfo.foreground' },
};

const lastPartOf = (path: string) => nameOf(path.replace(/\/+$/, '')) || path;

/** A narrow side bar shows twenty letters or so, so what is wrong comes first, and a path is cut to its name. */
function wordsFor({ code, path, suggestion, text, line }: Finding): Pick<TreeRow, 'label' | 'description'> {
  if (code === 'unfinished') return { label: text ?? 'Something is open', description: `line ${line}` };
  const name = lastPartOf(path);
  const whole = name === path ? undefined : path;
  if (code === 'undocumented-module') return { label: `Not named: ${name}`, description: whole };
  if (suggestion === undefined) return { label: `Gone: ${name}`, description: whole };
  const verb = lastPartOf(suggestion) === name ? 'Moved' : 'Renamed';
  return { label: `${verb}: ${name}`, description: `→ ${suggestion}` };
}

const findingRow = (finding: Finding, place: number): TreeRow => ({
  key: `finding ${place}`,
  ...wordsFor(finding),
  ...LOOKS[finding.code],
  spoken: `${describeFinding(finding)} ${finding.file}:${finding.line}`,
  finding,
  offers: [hasSureSuggestion(finding) && 'fix'],
  command: running('openFinding', finding),
});

const placeRow = (finding: Finding, place: number): TreeRow => ({
  ...findingRow(finding, place),
  label: `Line ${finding.line}`,
  description: nameOf(finding.file),
});

/** Any number of findings in a few rows. Alike ones unfold. */
export const findingRows = (all: readonly Finding[]): TreeRow[] =>
  groupFindings(all).map(({ alike, text, findings }, place): TreeRow => {
    const row = findingRow(findings[0], place);
    if (!alike) return row;
    if (alike === 'same') return { ...row, spoken: text, children: () => paged(findings, placeRow) };
    const children = () => paged(findings, findingRow);
    return {
      key: row.key,
      label: countFindings(findings),
      spoken: text,
      ...LOOKS[findings[0].code],
      children,
    };
  });
