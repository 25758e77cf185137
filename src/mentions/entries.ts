import { withoutNumber, type PlacedBlock, type Prose } from '../markup/outline';
import { textOf } from './passages';

/** "The `ring` crate" is still about `ring`. */
const MOST_BEFORE_NAME = 10;

/** What a block gives an entry of its own: the subject of a heading, an item, each row or each branch of a tree. */
export function entriesIn(block: PlacedBlock): string[] {
  if (block.kind === 'heading') {
    const names = (block.spans ?? []).filter(({ kind }) => kind !== 'link').map(({ text }) => text);
    return [...names, withoutNumber(block.text).split(/:\s| [-–—(]/)[0]];
  }
  if (block.kind === 'prose') return subjectOf(block) ?? [];
  if (block.kind === 'table') return block.rows.slice(1).flatMap((row) => row[0]?.split(/, | \(/) ?? []);
  if (block.kind !== 'code' && block.kind !== 'diagram') return [];
  return textOf(block)
    .split('\n')
    .flatMap(
      (line) =>
        /[├└+`|\\][─-]{1,4} *([^\s─|-]\S*)/.exec(line)?.[1] ?? /^\s*(\S+\/)(\s|$)/.exec(line)?.[1] ?? [],
    );
}

function subjectOf({ text, label, spans = [], list }: Prose): string[] | undefined {
  const code = spans.find(({ kind }) => kind !== 'link')?.text;
  const place = code === undefined ? -1 : text.indexOf(code);
  const isLead =
    place === 0
      ? !!list || /^\s*([:–—-]|$)/.test(text.slice(code?.length))
      : !!list && place > 0 && place <= MOST_BEFORE_NAME;
  if (code !== undefined && isLead) return [code];
  if (label) return [label.replace(/:$/, '')];
  const plain = list && /^([\w@./-]*[\w/])(?::| [-–—]|$)|^(\w+(?:\.\w+)+)/.exec(text);
  return plain ? [plain[1] ?? plain[2]] : undefined;
}
