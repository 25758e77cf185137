import { dedented, sliceOf, trimmed, type Line } from '../lines';
import { rowsUnderRule, type Cell } from '../text-tables';

export const isSimpleBorder = (text: string): boolean => /^=[= ]*$/.test(text) && text.includes(' ');

/** Where the simple table that begins at `start` ends: after the first border that no text follows. */
export function endOfSimpleTable(lines: readonly Line[], start: number): number {
  let end = start + 1;
  while (end < lines.length && !(isSimpleBorder(lines[end].text) && !lines[end + 1]?.text)) end++;
  return Math.min(lines.length, end + 1);
}

/** A line whose first column is blank goes on with the row above. */
export const rowsOfSimpleTable = ([border, ...lines]: readonly Line[]): Cell[][] =>
  rowsUnderRule(border.text, lines, ([first]) => first.text !== '');

/** The items of a bullet list, without their bullets. */
function itemsOf(lines: readonly Line[]): Line[][] {
  const items: Line[][] = [];
  for (const line of lines) {
    if (/^[-*+]( |$)/.test(line.text)) items.push([{ ...line, text: ` ${line.text.slice(1)}`.trimEnd() }]);
    else items.at(-1)?.push(line);
  }
  return items.map(dedented);
}

export const rowsOfListTable = (lines: readonly Line[]): Cell[][] => itemsOf(lines).map(itemsOf);

/** A quoted value may hold commas, and run over several lines. */
export function rowsOfCsv(lines: readonly Line[], delimiter = ','): Cell[][] {
  const rows: Cell[][] = [];
  let isQuoted = false;
  for (const line of lines.filter(({ text }) => text)) {
    if (!isQuoted) rows.push([[]]);
    const row = rows[rows.length - 1];
    let start = 0;
    const take = (end: number) => row[row.length - 1].push(unquoted(trimmed(sliceOf(line, start, end))));
    for (let at = 0; at < line.text.length; at++) {
      if (line.text[at] === '"') isQuoted = !isQuoted;
      if (line.text[at] !== delimiter || isQuoted) continue;
      take(at);
      row.push([]);
      start = at + 1;
    }
    take(line.text.length);
  }
  return rows;
}

const unquoted = (line: Line) =>
  sliceOf(line, Number(line.text.startsWith('"')), line.text.endsWith('"') ? -1 : undefined);
