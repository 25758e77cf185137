import { LINE_BREAK, LineIndex } from '../common/text';
import type { Span } from './outline';

/** A line, or a part of one, and where its first character stands in the file. */
export interface Line {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export const linesOf = (text: string, firstLine = 1): Line[] =>
  text.split(LINE_BREAK).map((each, i) => ({ text: each.trimEnd(), line: firstLine + i, column: 1 }));

export const sliceOf = <L extends Line>(line: L, start: number, end?: number): L => ({
  ...line,
  text: line.text.slice(start, end).trimEnd(),
  column: line.column + start,
});

export const indentOf = ({ text }: Line): number => text.length - text.trimStart().length;

export const trimmed = (line: Line): Line => sliceOf(line, indentOf(line));

export const textOf = (lines: readonly Line[]): string => lines.map(({ text }) => text).join('\n');

/** With a blank line for each that is missing between them, so that every line keeps its number. */
export function withGapsFilled(lines: readonly Line[]): Line[] {
  const filled: Line[] = [];
  for (const each of lines) {
    const last = filled.at(-1);
    for (let line = (last?.line ?? Infinity) + 1; line < each.line; line++)
      filled.push({ text: '', line, column: 1 });
    if (last?.line === each.line) filled[filled.length - 1] = { ...last, text: `${last.text} ${each.text}` };
    else filled.push(each);
  }
  return filled;
}

/** The runs of lines between blank ones. */
export function paragraphsOf(lines: readonly Line[]): Line[][] {
  const runs: Line[][] = [[]];
  for (const line of lines) {
    if (line.text) runs[runs.length - 1].push(trimmed(line));
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

export const inOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const sharedIndentOf = (lines: readonly Line[]): number =>
  lines.reduce((least, line) => (line.text ? Math.min(least, indentOf(line)) : least), Infinity);

/** Without the blank lines at either end, and without the indentation that the rest share. */
export function dedented(lines: readonly Line[]): Line[] {
  const indent = sharedIndentOf(lines);
  const [first, last] = [lines.findIndex(({ text }) => text), lines.findLastIndex(({ text }) => text)];
  return first < 0 ? [] : lines.slice(first, last + 1).map((line) => sliceOf(line, indent));
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\u30fc\uff01-\uff60]/gu;

/** How many columns a text fills in a fixed-width font. */
export const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Lines as one text, in which every offset still has its place in the file. */
export class JoinedLines {
  readonly text: string;
  private readonly index: LineIndex;

  constructor(private readonly lines: readonly Line[]) {
    this.text = textOf(lines);
    this.index = new LineIndex('', this.text);
  }

  /** The part from one offset to another, line by line. */
  between(start: number, end: number): Line[] {
    const first = this.index.lineAt(start) - 1;
    const { column } = this.span('code', '', start);
    return this.text
      .slice(start, end)
      .split('\n')
      .map((text, i) => ({ ...this.lines[first + i], text: text.trimEnd(), ...(i === 0 && { column }) }));
  }

  span(kind: Span['kind'], text: string, start: number): Span {
    const at = this.index.locate({ start, end: start });
    const { line, column } = this.lines[at.line - 1];
    return { kind, text, line, column: column + at.column - 1 };
  }
}
