import { commentText, headingText, markupOf, type Markup } from '../../markup/markups';
import type { Heading } from '../../markup/outline';

/** The room for one point: a heading, a reminder that readers do not see, and an empty table. */
export interface Slot {
  readonly heading?: string;
  readonly reminder: string;
  readonly columns?: readonly string[];
}

const EMPTY_TABLE: Readonly<Record<Markup, (columns: readonly string[]) => string[]>> = {
  markdown: (columns) =>
    [
      columns,
      columns.map(({ length }) => '-'.repeat(length)),
      columns.map(({ length }) => ' '.repeat(length)),
    ].map((cells) => `| ${cells.join(' | ')} |`),
  asciidoc: (columns) => [
    '[options="header"]',
    '|===',
    columns.map((column) => `| ${column}`).join(' '),
    columns.map(() => '|').join(' '),
    '|===',
  ],
  rst: (columns) => [
    '.. list-table::',
    '   :header-rows: 1',
    '',
    ...[columns, columns.map(() => '')].flatMap((cells) =>
      cells.map((cell, i) => `   ${i === 0 ? '*' : ' '} - ${cell}`.trimEnd()),
    ),
  ],
};

/** The blocks of a slot in a page's markup, each with `\n` between its lines. */
export function blocksOf(path: string, slot: Slot, depth: number, existing: readonly Heading[]): string[] {
  const { heading, reminder, columns } = slot;
  return [
    ...(heading === undefined ? [] : [headingText(path, heading, depth, existing)]),
    commentText(path, reminder),
    ...(columns ? [EMPTY_TABLE[markupOf(path) ?? 'markdown'](columns).join('\n')] : []),
  ];
}
