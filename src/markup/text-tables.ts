import { sliceOf, trimmed, widthOf, type Line } from './lines';

// Tables that are drawn with characters, as reStructuredText and Pandoc have them.

/** The lines of one cell. */
export type Cell = Line[];

export const isGridBorder = (text: string): boolean => /^\+[-=:][-=:+]*\+$/.test(text);

const offsetsOf = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(({ index }) => index);

function extend(row: Cell[], parts: readonly Line[]): void {
  parts.forEach((part, column) => {
    row[column] ??= [];
    if (part.text) row[column].push(trimmed(part));
  });
}

export function rowsOfGrid(lines: readonly Line[]): Cell[][] {
  const rows: Cell[][] = [];
  let corners = new Set<number>();
  for (const line of lines) {
    if (/\+[-=:]{2}/.test(line.text)) {
      corners = new Set(offsetsOf(line.text, /[+|]/g));
      rows.push([]);
      continue;
    }
    const bars = offsetsOf(line.text, /\|/g);
    // Wide letters and careless edits move the bars away from the corners.
    const walls = corners.has(line.text.length - 1) ? bars.filter((bar) => corners.has(bar)) : bars;
    extend(
      rows.at(-1) ?? [],
      walls.slice(1).map((wall, i) => sliceOf(line, walls[i] + 1, wall)),
    );
  }
  return rows.filter((row) => row.length > 0);
}

/** Cuts lines into the columns that a rule such as `=== =====` marks. */
export function rowsUnderRule(
  rule: string,
  lines: readonly Line[],
  startsRow: (parts: readonly Line[], index: number) => boolean,
): Cell[][] {
  const starts = offsetsOf(rule, /(?<=[-=] +)[-=]/g);
  const rows: Cell[][] = [];
  lines.forEach((line, index) => {
    if (/^[-= ]*$/.test(line.text)) return;
    const cuts = [0, ...offsetsAtWidths(line.text, starts)];
    const parts = cuts.map((cut, i) => sliceOf(line, cut, cuts[i + 1]));
    if (rows.length === 0 || startsRow(parts, index)) rows.push([]);
    extend(rows[rows.length - 1], parts);
  });
  return rows;
}

/** Only as many offsets as the text reaches. */
function offsetsAtWidths(text: string, widths: readonly number[]): number[] {
  const offsets: number[] = [];
  for (let [offset, width] = [0, 0]; offset < text.length; width += widthOf(text[offset++])) {
    if (width >= widths[offsets.length]) offsets.push(offset);
  }
  return offsets;
}
