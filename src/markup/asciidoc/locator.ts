import type { FileLine } from './preprocessor';

export type Located = FileLine & { readonly isGuessed?: boolean };

/** How far below the place that Asciidoctor names a text may stand, after comments and blank lines. */
const REACH = 200;
const ABOVE = 6;

/** Finds the text that Asciidoctor gives in the lines that it was given, each piece after the one before. */
export class Locator {
  private index = 0;
  private offset = 0;

  constructor(private readonly lines: readonly FileLine[]) {}

  /** Goes to a line of Asciidoctor's count, and gives it. */
  moveTo(lineno: number | null | undefined): FileLine {
    if (lineno) [this.index, this.offset] = [Math.min(this.lines.length, Math.max(1, lineno)) - 1, 0];
    return this.lines[this.index];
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
    const end = Math.min(this.lines.length, this.index + REACH);
    for (let index = this.index; index < end; index++) {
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
