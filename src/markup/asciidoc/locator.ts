import type { FileLine } from './preprocessor';

export type Located = FileLine & { readonly isGuessed?: boolean };

/** How far below the place that Asciidoctor names a text may stand, beside a run of comments and blank lines. */
const REACH = 200;
const ABOVE = 6;

/** Finds the text that Asciidoctor gives in the lines that it was given, each piece after the one before. */
export class Locator {
  private index = 0;
  private offset = 0;
  private gapEnd = 0;

  constructor(private readonly lines: readonly FileLine[]) {}

  /** Goes to a line of Asciidoctor's count, and gives it. */
  moveTo(lineno: number | null | undefined): FileLine {
    if (lineno && lineno - 1 < this.index) this.gapEnd = 0;
    if (lineno) [this.index, this.offset] = [Math.min(this.lines.length, Math.max(1, lineno)) - 1, 0];
    return this.lines[this.index];
  }

  /** The line of Asciidoctor's count that closes the block which opens here, if it is a delimited one. */
  endOfBlock(): number | undefined {
    const { text } = this.lines[this.index];
    if (!/^([*=_-])\1+$/.test(text)) return undefined;
    let end = this.index + 1;
    while (end < this.lines.length && this.lines[end].text !== text) end++;
    return end + 1;
  }

  /** The first line after this one that is neither blank nor a comment. */
  private afterGap(): number {
    if (this.gapEnd <= this.index) {
      this.gapEnd = this.index + 1;
      while (/^(\/\/|$)/.test(this.lines[this.gapEnd]?.text ?? '.')) this.gapEnd++;
    }
    return this.gapEnd;
  }

  find(text: string): Located[] {
    return text.split('\n').flatMap((each) => (each.trim() ? [this.findLine(each.trim())] : []));
  }

  /** A block's title, which stands among the few lines of attributes above the block, or on its own line. */
  findAbove(text: string): Located[] {
    const around = this.lines.slice(Math.max(0, this.index - ABOVE), this.index + 1);
    const line = around.findLast((each) => /^[.=[]/.test(each.text) && each.text.includes(text));
    const { column, ...place } = line ?? this.lines[this.index];
    return [{ ...place, text, column: column + (line?.text.indexOf(text) ?? 0), isGuessed: !line }];
  }

  private findLine(text: string): Located {
    const gapEnd = this.afterGap();
    const end = Math.min(this.lines.length, gapEnd + REACH);
    for (let index = this.index; index < end; index++) {
      if (index - this.index >= REACH) index = Math.min(end - 1, Math.max(index, gapEnd));
      const line = this.lines[index];
      const start = line.text.indexOf(text, index === this.index ? this.offset : 0);
      if (start < 0) continue;
      [this.index, this.offset] = [index, start + text.length];
      return { ...line, text, column: line.column + start };
    }
    const line = this.lines[this.index];
    return { ...line, text, column: line.column + this.offset, isGuessed: true };
  }
}
