import { sum } from '../../../common/numbers';
import { wordCount } from '../../../content/own/word-count';
import type { Block } from '../../../markup/outline';
import type { Detector } from './detector';

const LEAST_CAPTIONS = 3;
const CAPTIONED_BRANCH = /^[ \t│|]{0,40}[├└]─{1,4} ?[^\s─]{1,80}[ \t]+(?=.{0,4}\p{L}{2})/gmu;
const PATH = /\w\/|\w\.[a-z]{1,5}$/;

function captionsIn(block: Block): number {
  if (block.kind === 'code' || block.kind === 'diagram')
    return /\w\//.test(block.source?.text ?? '')
      ? (block.source?.text.match(CAPTIONED_BRANCH)?.length ?? 0)
      : 0;
  if (block.kind === 'table')
    return block.rows.filter(([path = '', ...rest]) => PATH.test(path) && wordCount(rest.join(' ')) > 0)
      .length;
  if (block.kind !== 'prose') return 0;
  const [first, ...rest] = block.text.split(/:?\s+/, 4);
  return Number(PATH.test(first) && wordCount(rest.join(' ')) > 1);
}

/** Three paths with words beside them, in a tree, a list or a table. */
export const captions: Detector = ({ labelledBlocks }) =>
  sum(labelledBlocks, ({ block }) => captionsIn(block)) >= LEAST_CAPTIONS || null;
