import { sum } from '../common/numbers';
import { partsOf } from '../content/own-content';
import { endsSentence, wordCount } from '../content/own/word-count';
import type { Block } from '../markup/outline';
import { count, listed } from '../model/words';

export interface Estimate {
  /** From 0 to 3. */
  readonly level: number;
  /** "140 words, 1 diagram, 2 placeholders left". */
  readonly evidence: string;
}

/** The least words for a level: alone, beside one exhibit, beside two, and so on. */
const LEAST_WORDS = {
  overview: [3, 0],
  someDetail: [200, 120, 60, 40],
  detailed: [1200, 900, 700, 600, 550, 500, 440],
};
/** So many diagrams are some detail without a word. */
const MANY_DIAGRAMS = 4;
/** So are diagrams whose text runs to so many lines. */
const LONG_DIAGRAMS = 100;
/** A shorter listing, such as one command, is no exhibit. */
const LEAST_LINES = 3;
/** The share of a detailed section's parts that may still be placeholders. */
const MOST_UNWRITTEN = 0.25;

/** Among placeholders, so few words in no sentence are the form's own. */
const MOST_WORDS_OF_FORM = 15;

const isFragment = (block: Block) => block.kind === 'prose' && !endsSentence(block.text);

const linesIn = (block: Block) =>
  block.kind === 'code' || block.kind === 'diagram' ? block.source?.text.split('\n').length : undefined;

const isShortListing = (block: Block) => block.kind === 'code' && (linesIn(block) ?? Infinity) < LEAST_LINES;

/** A table of one row, without a header, is a paragraph in a frame. */
const isFramedText = (block: Block) =>
  block.kind === 'table' && block.rows.length === 2 && !block.rows[0].some(Boolean);

const wordsIn = (block: Block) =>
  wordCount(
    block.kind === 'prose' ? block.text : block.kind === 'table' ? block.rows.slice(1).flat().join(' ') : '',
  );

/** Judges a section's level of detail from what its author wrote. */
export function estimate(blocks: readonly Block[]): Estimate {
  const parts = partsOf(blocks);
  const own = parts.flatMap((part) => part.own);
  // A picture that is shown again, such as a key or a tick, counts once.
  const diagrams = new Set(
    own.flatMap((block): unknown[] => (block.kind === 'diagram' ? [block.caption || block] : [])),
  ).size;
  const [tables, listings] = ['table', 'code'].map(
    (kind) => own.filter((block) => block.kind === kind).length,
  );
  const exhibits = diagrams + tables + listings;
  const words = sum(own, wordsIn);
  const placeholders = sum(parts, (part) => part.placeholders);
  const written = parts.filter((part) => part.own.length > 0).length;
  const unwritten = parts.filter((part) => part.own.length === 0 && part.placeholders > 0).length;

  const weighty = exhibits - own.filter((block) => isShortListing(block) || isFramedText(block)).length;
  const reaches = (least: readonly number[], beside: number) =>
    words >= least[Math.min(beside, least.length - 1)];
  const isDeep =
    reaches(LEAST_WORDS.detailed, weighty) && unwritten <= MOST_UNWRITTEN * (written + unwritten);
  const drawnLines = sum(own, (block) => (block.kind === 'diagram' ? (linesIn(block) ?? 0) : 0));
  const hasDetail =
    reaches(LEAST_WORDS.someDetail, weighty) || diagrams >= MANY_DIAGRAMS || drawnLines >= LONG_DIAGRAMS;
  const isAmongGaps = parts.every((part) => part.own.length === 0 || part.placeholders > 0);
  const isLeftOfForm = isAmongGaps && words <= MOST_WORDS_OF_FORM && own.every(isFragment);
  // What an include holds is not known where it could not be followed, so its section is not known to be empty.
  const unread = blocks.flatMap((block) => (block.kind === 'include' ? block.target.slice(0, 80) : []));
  const isBegun = (reaches(LEAST_WORDS.overview, exhibits) && !isLeftOfForm) || unread.length > 0;
  const level = isDeep ? 3 : hasDetail ? 2 : isBegun ? 1 : 0;

  const facts = [
    words > 0 ? count(words, 'word') : exhibits > 0 ? 'no prose' : 'no text of its own',
    diagrams > 0 &&
      count(diagrams, 'diagram') + (drawnLines >= LONG_DIAGRAMS ? ` of ${drawnLines} lines` : ''),
    tables > 0 && count(tables, 'table'),
    listings > 0 && count(listings, 'listing'),
    placeholders > 0 && `${count(placeholders, 'placeholder')} left`,
    unread.length > 0 && `not read: ${listed(unread, 2)}`,
  ];
  return { level, evidence: facts.filter(Boolean).join(', ') };
}

/** An estimate on a scale with any number of levels. */
export const onScale = (level: number, levels: readonly string[]): number =>
  level === 0 ? 0 : Math.max(1, Math.round((level * (levels.length - 1)) / 3));
