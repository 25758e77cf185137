import { sum } from '../common/numbers';
import { partsOf } from '../content/own-content';
import { wordCount } from '../content/own/word-count';
import { beginsWith, is, mentions } from '../content/vocabulary';
import type { Document } from '../format/document';
import { entryOf } from '../format/yaml/tree';
import type { PlacedBlock } from '../markup/outline';

/** A record of this many words has said enough, however it is laid out. */
const ENOUGH_WORDS = 80;

/** Whether a decision record is closed, or says what was decided, why, and what follows. */
export function isFinished(page: Document | undefined, blocks: readonly PlacedBlock[]): boolean {
  if (statusesOf(page, blocks).some((status) => mentions('closed', status.slice(0, 40)))) return true;
  const written = partsOf(blocks).filter(({ own }) => own.length > 0);
  const prose = written.flatMap(({ own }) => own).filter((block) => block.kind === 'prose');
  const labels = [...written.map(({ heading }) => heading?.text), ...prose.map(({ label }) => label)];
  const has = (part: 'problem' | 'decision' | 'consequences') =>
    labels.some((label) => label !== undefined && mentions(part, label));
  return (
    (has('problem') && has('decision') && has('consequences')) ||
    sum(prose, ({ text }) => wordCount(text)) >= ENOUGH_WORDS
  );
}

/** A status stands in the front-matter, under a heading, after a label or in a table. */
function statusesOf(page: Document | undefined, blocks: readonly PlacedBlock[]): string[] {
  const node = entryOf(page?.tree, 'status')?.value;
  const stated = node?.kind === 'scalar' ? node.text : page?.toml?.status;
  const inText = blocks.flatMap((block, at) => {
    const next = blocks.at(at + 1);
    if (block.kind === 'table')
      return block.rows.flatMap((row, i) =>
        row.flatMap((cell, column) =>
          is('status', cell) ? [row[column + 1] ?? '', block.rows[i + 1]?.[column] ?? ''] : [],
        ),
      );
    if (block.kind !== 'heading' && block.kind !== 'prose') return [];
    if (is('status', block.text)) return next?.kind === 'prose' ? next.text : [];
    return beginsWith('status', block.text) || beginsWith('closed', block.text) ? block.text : [];
  });
  return typeof stated === 'string' ? [stated, ...inText] : inText;
}
