import GithubSlugger from 'github-slugger';
import { derived } from '../../common/derived';
import { continues } from '../../content/chapter-parts';
import { headingsByFile } from '../../content/coverage';
import { partsOf } from '../../content/own-content';
import { stemOf } from '../../content/page-kinds';
import type { Piece } from '../../content/pages';
import { is, mentions } from '../../content/vocabulary';
import { findHeading, isHeading, type Heading } from '../../markup/outline';
import { numbering, type Unit } from './units';

// The ways to split one page, with all that it includes, at its headings.

type Headline = Piece & Heading;

const isContents = ({ text }: Headline) => is('housekeeping', text);

/** The headings that stand under none of the others. */
function outermost(headings: readonly Headline[]): Headline[] {
  let depth = Infinity;
  return headings.filter((heading) => {
    if (heading.depth > depth) return false;
    // Chapters often stand deeper than the table of contents before them.
    if (!isContents(heading)) depth = heading.depth;
    return true;
  });
}

/** Whether the first heading is the title of all the rest, although it may have peers. */
function hasTitle(headings: readonly Headline[]): boolean {
  const [first, ...rest] = headings;
  if (rest.some(({ depth }) => depth < first.depth)) return false;
  const peer = rest.findIndex(({ depth }) => depth === first.depth);
  if (peer < 0) return true;
  const below = outermost(rest.slice(0, peer)).filter((heading) => !isContents(heading)).length;
  const peers = rest.filter(({ depth }) => depth === first.depth).length;
  const isNamed = mentions('architecture', first.text) && !/^\d/.test(first.text);
  return first.depth === 1 && (below === 0 || (below > 2 * peers && peers <= 3) || (isNamed && below > peers));
}

/** A page's main chapters, after the text that opens it, if it has any. One unit where it has no chapters. */
export function mainChapters(pieces: readonly Piece[], file: string): Unit[] {
  let headings = pieces.filter(isHeading);
  let title: Headline | undefined;
  while (headings.length > 0 && hasTitle(headings)) {
    const isOnlyOne = outermost(headings).length === 1;
    title ??= headings[0];
    headings = headings.slice(1);
    // A second lone heading is a subtitle.
    if (!isOnlyOne || outermost(headings).filter((heading) => !isContents(heading)).length !== 1) break;
  }
  const chapters = outermost(headings);
  if (chapters.filter((heading) => !isContents(heading)).length < (title?.depth === chapters[0]?.depth ? 1 : 2))
    return [];
  return [...opening(pieces, file, title, chapters[0]), ...unitsAt(pieces, file, chapters)];
}

function opening(pieces: readonly Piece[], file: string, title: Headline | undefined, next: Piece): Unit[] {
  const isWritten = partsOf(pieces.slice(0, pieces.indexOf(next))).some(({ own }) => own.length > 0);
  if (!isWritten) return [];
  const place = title ? { file: title.file, heading: title.text } : { file };
  return [{ ...place, names: [title?.text ?? stemOf(file)], isOpening: true }];
}

/** For each of a page's outer depths, the headings down to it. An outer one that only groups them is left out. */
export function layoutsByDepth(
  pieces: readonly Piece[],
  file: string,
  isChapter: (title: string) => boolean,
): Unit[][] {
  const all = pieces.filter(isHeading);
  const depths = [...new Set(all.map(({ depth }) => depth))].sort((a, b) => a - b).slice(0, 3);
  return depths.map((depth) => {
    const headings = all.filter((heading) => heading.depth <= depth);
    const chapters = headings.filter(
      (heading, i) =>
        isChapter(heading.text) ||
        (i === 0 ? !hasTitle(all) : (headings[i + 1]?.depth ?? 0) <= heading.depth),
    );
    return unitsAt(pieces, file, chapters);
  });
}

function unitsAt(pieces: readonly Piece[], master: string, headings: readonly Headline[]): Unit[] {
  const chapters: Headline[] = [];
  for (const heading of headings) {
    const last = chapters.at(-1);
    if (!last || !continues(last.text, heading.text)) chapters.push(heading);
  }
  const perFile = new Map<string, number>();
  for (const { file } of chapters) perFile.set(file, (perFile.get(file) ?? 0) + 1);
  return chapters.flatMap((heading): Unit | [] => {
    const { file, text } = heading;
    const inFile = headingsByFile(pieces).get(file) ?? [];
    if (file !== master && perFile.get(file) === 1 && inFile[0] === heading)
      return { file, ...numbering([text, stemOf(file)]) };
    const typed = [text, anchorsOf(inFile).get(heading) ?? ''].find(
      (each) => each !== '' && findHeading(inFile, each) === heading,
    );
    return typed === undefined ? [] : { file, heading: typed, ...numbering([text]) };
  });
}

/** Headings with the same text differ in their anchors. */
const anchorsOf = derived((headings: readonly Heading[]) => {
  const slugger = new GithubSlugger();
  return new Map(headings.map((heading) => [heading, slugger.slug(heading.text)]));
});
