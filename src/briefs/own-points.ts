import { sum } from '../common/numbers';
import type { Point } from '../completeness/point';
import { proseOf, type SectionText } from '../completeness/text/section-text';
import { wordCount } from '../content/own/word-count';
import { isHeading, type Heading } from '../markup/outline';
import { topLevel, type Sad, type Section } from '../model/sad';
import { count, listed } from '../model/words';

// The points that come from the section itself, and from no checklist.

/** In capitals or before a colon, since a Spanish sentence can start with "Todo". */
const NOTE = /^(?:(?:TODO|TBD|FIXME)\b|(?:[Tt]o-?[Dd]o|tbd)(?=:|\.?$))[\s:.–—-]*/;
const LONGEST_QUOTE = 120;

const quoted = (text: string) => {
  const line = [...text.replace(/\s+/g, ' ')];
  return `“${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE).join('')}…` : line.join('')}”`;
};

/** Only the team can tell whether one of its own points is met. */
export function teamPoints(sad: Sad, { todo = [], level: now }: Section, to: number): Point[] {
  const next = Math.min(now + 1, topLevel(sad));
  return todo
    .map(({ level = next, text }) => ({ level, text, present: null }))
    .filter(({ level }) => level <= to);
}

/** The TODO notes that the authors left in the text. Below the top level, one may be meant for later. */
export function notePoints(sad: Sad, { blocks, title, labelledBlocks }: SectionText, level: number): Point[] {
  const [notes, headings] = [new Set<string>(), new Set<string>()];
  let heading: Heading | undefined;
  for (const block of blocks) {
    if (isHeading(block)) heading = block === title ? undefined : block;
    if (block.kind !== 'prose' || !NOTE.test(block.text)) continue;
    const note = block.text.replace(NOTE, '').replace(/\.$/, '');
    if (wordCount(note) > 1) notes.add(quoted(note));
    else if (heading) headings.add(quoted(heading.text));
  }
  const gaps = [...notes, ...(headings.size > 0 ? [`the text under ${listed([...headings], 4)}`] : [])];
  const present = level === topLevel(sad) || labelledBlocks.length === 0 ? false : null;
  return gaps.length > 0 ? [{ level, text: `What the page marks as TODO: ${listed(gaps, 4)}`, present }] : [];
}

/** For a raise whose checklist is met already: the place where more would help most. */
export function deeperPoint({ parts, title }: SectionText, readers: readonly string[], level: number): Point {
  const [thinnest] = parts
    .flatMap(({ heading, own }) =>
      heading && heading !== title && own.length > 0
        ? { heading, words: sum(own, (block) => wordCount(proseOf(block))) }
        : [],
    )
    .sort((a, b) => a.words - b.words);
  const place = thinnest
    ? ` under ${quoted(thinnest.heading.text)}, the thinnest part (${count(thinnest.words, 'word')})`
    : '';
  const audience = readers.length > 0 ? `, chosen for ${listed(readers, 3)}` : '';
  return { level, text: `One real case, worked through${place}${audience}`, present: null };
}
