import { linesOf, JoinedLines, type Line } from '../lines';
import type { Span } from '../outline';

/** Finds the text of markdown-it's tokens in the file again, as the tokens know their lines but not their columns. */
export class TokenSource {
  private readonly lines: readonly Line[];
  private definitions: ReadonlyMap<string, Span> | undefined;

  constructor(
    body: string,
    private readonly firstLine: number,
  ) {
    this.lines = linesOf(body, firstLine);
  }

  /** Text that runs to the end of each of its lines, from `line` on. */
  passage(content: string, line: number): JoinedLines {
    return new JoinedLines(
      content.split('\n').map((text, i) => {
        const indent = text.length - text.trimStart().length;
        const found = Math.max(0, this.textAt(line + i).lastIndexOf(text.trim()));
        return { text, line: line + i, column: found - indent + 1 };
      }),
    );
  }

  /** The first place of `text` in a line, from `column` on. */
  find(text: string, line: number, column: number): Line {
    return { text, line, column: this.textAt(line).indexOf(text, column - 1) + 1 || column };
  }

  /** The target in the `[name]: target` that defines a link. */
  definitionOf(target: string): Span | undefined {
    this.definitions ??= new Map(
      this.lines.flatMap(({ text, line }) => {
        const [, lead, found] = /^([ >]*\[[^\]]+\]:\s*<?)([^\s<>]+)/.exec(text) ?? [];
        return found ? [[found, { kind: 'link', text: found, line, column: lead.length + 1 }]] : [];
      }),
    );
    return this.definitions.get(target);
  }

  private textAt(line: number): string {
    return this.lines[line - this.firstLine]?.text ?? '';
  }
}
