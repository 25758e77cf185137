import { linesOf, JoinedLines, type Line } from '../lines';
import type { Span } from '../outline';
import { parser } from './parser';

const MOST_LINES_OF_TAG = 30;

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
    return new JoinedLines(this.placed(content, line));
  }

  placed(content: string, line: number): Line[] {
    return content.split('\n').map((text, i) => {
      const indent = text.length - text.trimStart().length;
      const found = Math.max(0, this.textAt(line + i).lastIndexOf(text.trim()));
      return { text, line: line + i, column: found - indent + 1 };
    });
  }

  /** The first place of `text` in a tag that starts on `line`, and has no blank line. */
  findBelow(text: string, line: number): Line {
    for (let at = line; at < line + MOST_LINES_OF_TAG && this.textAt(at) !== ''; at++)
      if (this.textAt(at).includes(text)) return this.find(text, at, 1);
    return { text, line, column: 1 };
  }

  /** The first place of `text` in a line, from `column` on. */
  find(text: string, line: number, column: number): Line {
    return { text, line, column: this.textAt(line).indexOf(text, column - 1) + 1 || column };
  }

  /** The target in the `[name]: target` that defines a link. It may stand on the next line. */
  definitionOf(target: string): Span | undefined {
    this.definitions ??= new Map(
      this.lines.flatMap(({ text, line }) => {
        const [label] = /^(?:[ \t>]|[-*+] |\d+[.)] )*\[[^\]]+\]:/.exec(text) ?? [];
        if (!label) return [];
        const isBelow = label.length === text.length;
        const start = isBelow ? 0 : label.length;
        const rest = isBelow ? this.textAt(line + 1) : text.slice(start);
        const [, lead, bracketed, bare] = /^([ \t>]*)(?:<([^<>]+)>|([^\s<>]+))/.exec(rest) ?? [];
        if (lead === undefined) return [];
        const found = parser.utils.unescapeAll(bracketed ?? bare);
        const column = start + lead.length + (bracketed ? 2 : 1);
        return [[found, { kind: 'link', text: found, line: line + Number(isBelow), column }]];
      }),
    );
    return this.definitions.get(target);
  }

  private textAt(line: number): string {
    return this.lines[line - this.firstLine]?.text ?? '';
  }
}
