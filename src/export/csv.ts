import { describeFinding } from '../checks';
import type { Sad } from '../model/sad';
import type { Plan } from '../planning/result';
import { explain } from '../planning/why/explain';
import { workOf } from '../planning/work';

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  // Spreadsheets run a cell that starts like a formula; the apostrophe keeps it text.
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row per section, in working order. A repair alone has the same level in `from` and `to`. */
export function toCsv(sad: Sad, plan: Plan): string {
  const rows = workOf(plan).map(({ id, title, file, from, to, cost, gain, findings }, i) => [
    i + 1,
    id,
    title,
    file,
    sad.levels[from],
    sad.levels[to],
    cost,
    gain,
    [explain(sad, plan, id).summary, ...findings.map(describeFinding)].join(' '),
  ]);
  const header = ['order', 'id', 'title', 'file', 'from', 'to', 'cost', 'gain', 'why'];
  return [header, ...rows].map((row) => `${row.map(cell).join(',')}\r\n`).join('');
}
