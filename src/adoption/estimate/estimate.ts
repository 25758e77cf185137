import type { Block } from '../../markup/outline';
import { count } from '../../model/words';
import { sum } from '../../common/numbers';
import { partsOf, wordCount } from '../../content/own-content';

export interface Estimate {
  /** From 0 to 3. */
  readonly level: number;
  /** "140 words, 1 diagram, 2 placeholders left". */
  readonly evidence: string;
}

const LEAST_WORDS = { overview: 3, besideExhibits: 120, proseAlone: 250, inDepth: 700 };
/** The parts of a section in depth: at least this many written, and at most this share not. */
const DEPTH = { parts: 3, unwritten: 0.25 };

const wordsIn = (block: Block) =>
  wordCount(
    block.kind === 'prose' ? block.text : block.kind === 'table' ? block.rows.slice(1).flat().join(' ') : '',
  );

/** Judges a section's level of detail from what its author wrote. */
export function estimate(blocks: readonly Block[]): Estimate {
  const parts = partsOf(blocks);
  const own = parts.flatMap((part) => part.own);
  const [diagrams, tables, listings] = ['diagram', 'table', 'code'].map(
    (kind) => own.filter((block) => block.kind === kind).length,
  );
  const exhibits = diagrams + tables + listings;
  const words = sum(own, wordsIn);
  const placeholders = sum(parts, (part) => part.placeholders);
  const written = parts.filter((part) => part.own.length > 0).length;
  const unwritten = parts.filter((part) => part.own.length === 0 && part.placeholders > 0).length;

  const isDeep =
    words >= LEAST_WORDS.inDepth * (exhibits >= 2 ? 1 : 2) &&
    written >= DEPTH.parts &&
    unwritten <= DEPTH.unwritten * (written + unwritten);
  const hasDetail =
    words >= (exhibits > 0 ? LEAST_WORDS.besideExhibits / Math.min(2, exhibits) : LEAST_WORDS.proseAlone);
  const level = isDeep ? 3 : hasDetail ? 2 : words >= LEAST_WORDS.overview || exhibits > 0 ? 1 : 0;

  const facts = [
    words > 0 ? count(words, 'word') : exhibits > 0 ? 'no prose' : 'no text of its own',
    diagrams > 0 && count(diagrams, 'diagram'),
    tables > 0 && count(tables, 'table'),
    listings > 0 && count(listings, 'listing'),
    placeholders > 0 && `${count(placeholders, 'placeholder')} left`,
  ];
  return { level, evidence: facts.filter(Boolean).join(', ') };
}

/** An estimate on a scale with any number of levels. */
export const onScale = (level: number, levels: readonly string[]): number =>
  level === 0 ? 0 : Math.max(1, Math.round((level * (levels.length - 1)) / 3));
