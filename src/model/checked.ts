import type { Sad } from './sad';
import { count, listed } from './words';

/** "Checked 41 paths, 63 names and 9 modules, with git's history." Then what was not looked at. */
export function describeChecked({ checked, checks }: Pick<Sad, 'checked' | 'checks'>): string[] {
  if (!checked) return [];
  const { paths, names, modules, history, notes } = checked;
  const counts = [
    (paths > 0 || (names + modules === 0 && checks?.['dead-reference'] !== undefined)) &&
      count(paths, 'path'),
    names > 0 && count(names, 'name'),
    modules > 0 && count(modules, 'module'),
  ].filter((each) => each !== false);
  const parts = [
    counts.length > 0 &&
      `Checked ${listed(counts)}${history === 'full' && !checked.isReading ? ", with git's history" : ''}.`,
    checks?.unfinished !== undefined && 'Looked for holes in the text.',
  ];
  return [parts.filter(Boolean).join(' '), ...notes].filter(Boolean);
}
