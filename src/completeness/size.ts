import { sum } from '../common/numbers';
import { isLink, partsOf } from '../content/own-content';
import { wordCount } from '../content/own/word-count';
import type { Block } from '../markup/outline';

const WORDS_PER_EXHIBIT = 40;
/** A list item or a table row up to this long, with a link in it, only says where the link leads. */
const LONGEST_POINTER = 25;

/** How much an author wrote, in words. A diagram or a listing counts as a few sentences. */
export interface Size {
  readonly words: number;
  /** The words that are not links to other pages, or their captions. */
  readonly substance: number;
  readonly placeholders: number;
}

const wordsIn = (block: Block) =>
  block.kind === 'prose'
    ? wordCount(block.text)
    : block.kind === 'table'
      ? wordCount(block.rows.flat().join(' '))
      : WORDS_PER_EXHIBIT;

const isPageLink = (link: string) =>
  !/\.(?!md|mdx|adoc|rst|html)\w{1,4}(#.*)?$/.test(link) || link.includes('://');

function pointsElsewhere(block: Block): boolean {
  if (block.kind !== 'prose' && block.kind !== 'table') return false;
  const links = block.links.filter(isPageLink).length;
  if (block.kind === 'table')
    return links >= block.rows.length - 1 && wordsIn(block) <= LONGEST_POINTER * block.rows.length;
  return links > 0 && (isLink(block) || (block.role === 'item' && wordsIn(block) <= LONGEST_POINTER));
}

export function sizeOf(blocks: readonly Block[]): Size {
  const parts = partsOf(blocks);
  const own = parts.flatMap((part) => part.own);
  return {
    words: sum(own, wordsIn),
    substance: sum(own, (block) => (pointsElsewhere(block) ? 0 : wordsIn(block))),
    placeholders: sum(parts, (part) => part.placeholders),
  };
}
