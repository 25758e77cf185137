import { Pages } from '../../src/content/pages';
import { Workspace } from '../../src/project/workspace';
import { Memory } from './memory';

export const pagesOf = (files) => Pages.of(new Workspace(new Memory(files)));

/** The blocks of one page, which may include the `others`. */
export const placedBlocksOf = async (path, text, others = {}) =>
  (await pagesOf({ [path]: text, ...others })).read(path);

/** A block in a few words, such as "h2 Title", "item Text" or "table a|b / c|d". */
function sketch(block) {
  if (block.kind === 'heading') return `h${block.depth} ${block.text}`;
  if (block.kind === 'prose') return `${block.isAside ? 'aside' : block.role} ${block.text}`;
  if (block.kind === 'table') return `table ${block.rows.map((row) => row.join('|')).join(' / ')}`;
  return [block.kind, block.language, block.caption].filter(Boolean).join(' ');
}

export const sketchOf = async (path, text, others) =>
  (await placedBlocksOf(path, text, others)).filter(({ kind }) => kind !== 'hidden').map(sketch);

/** Each span as "line:column kind text". */
export const spansOf = async (path, text, others) =>
  (await placedBlocksOf(path, text, others))
    .flatMap(({ spans }) => spans ?? [])
    .map(({ line, column, kind, text }) => `${line}:${column} ${kind} ${text}`);
