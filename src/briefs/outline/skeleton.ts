import { asCode, escapeMarkdown } from '../../common/markdown-text';
import { commentText, headingText, markupOf, type Markup } from '../../markup/markups';
import type { Heading } from '../../markup/outline';

/** Plain text, or a path or name that is set as code. */
export interface OutlineCell {
  readonly text: string;
  readonly isCode?: boolean;
}

/** The room for one point: a heading, a reminder that readers do not see, and a table. */
export interface Slot {
  readonly heading?: string;
  readonly reminder: string;
  readonly columns?: readonly string[];
  /** Without any, the table gets one blank row. */
  readonly rows?: readonly (readonly OutlineCell[])[];
}

const ASCIIDOC_MARK = /[*`#^~+{[<|\\]|:(?=:)|\((?=\()|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

/** What was read in the repository stays text: it starts no markup, macro or cell. */
const CELL: Readonly<Record<Markup, (cell: OutlineCell) => string>> = {
  markdown: ({ text, isCode }) => (isCode ? asCode(text).replaceAll('|', '\\|') : escapeMarkdown(text)),
  asciidoc: ({ text, isCode }) => {
    const kept = text.replace(ASCIIDOC_MARK, (mark) => `&#${mark.charCodeAt(0)};`);
    return isCode ? `\`${kept}\`` : kept;
  },
  rst: ({ text, isCode }) =>
    isCode && !text.includes('`')
      ? `\`\`${text}\`\``
      : text.replace(/[\\*`|]|_(?!\w)|^[^\p{L}\p{N}]/gu, '\\$&'),
};

const TABLE: Readonly<Record<Markup, (rows: readonly (readonly string[])[]) => string[]>> = {
  markdown: ([header, ...body]) => {
    const rule = header.map(({ length }) => '-'.repeat(length));
    return [header, rule, ...body].map(
      (cells) => `| ${cells.map((cell, column) => cell.padEnd(header[column].length)).join(' | ')} |`,
    );
  },
  asciidoc: (rows) => [
    '[options="header"]',
    '|===',
    ...rows.map((cells) => cells.map((cell) => `| ${cell}`.trimEnd()).join(' ')),
    '|===',
  ],
  rst: (rows) => [
    '.. list-table::',
    '   :header-rows: 1',
    '',
    ...rows.flatMap((cells) => cells.map((cell, i) => `   ${i === 0 ? '*' : ' '} - ${cell}`.trimEnd())),
  ],
};

function tableOf(markup: Markup, columns: readonly string[], rows: Slot['rows'] = []): string {
  const body = rows.map((cells) => cells.map((cell) => cell.text && CELL[markup](cell)));
  return TABLE[markup]([columns, ...(body.length > 0 ? body : [columns.map(() => '')])]).join('\n');
}

/** The blocks of a slot in a page's markup, each with `\n` between its lines. */
export function blocksOf(path: string, slot: Slot, depth: number, existing: readonly Heading[]): string[] {
  const { heading, reminder, columns, rows } = slot;
  return [
    ...(heading === undefined ? [] : [headingText(path, heading, depth, existing)]),
    commentText(path, reminder),
    ...(columns ? [tableOf(markupOf(path) ?? 'markdown', columns, rows)] : []),
  ];
}
