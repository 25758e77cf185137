import { derived } from '../../common/derived';
import type { Heading, PlacedBlock } from '../../markup/outline';
import { letOthersRun } from '../../common/pacing';
import { lineEnd } from '../../common/text';
import { partsOf } from '../../content/own-content';
import type { Pages } from '../../content/pages';
import type { Document } from '../../format/document';
import type { ReadSection } from '../../mentions/read-sections';
import { findSection, type Finding, type Sad } from '../../model/sad';
import { effortOf } from './effort';
import type { Hole } from './hole';
import { holesOf } from './section-holes';

type HoledSection = Pick<ReadSection, 'id' | 'title' | 'content'>;

interface PlacedHole extends Hole {
  readonly place: Pick<Finding, 'line' | 'column' | 'length'>;
}

/**
 * The holes in a SAD's written sections. An unwritten one is a raise, and has none.
 * Where sections overlap, a hole belongs to the smallest. Only a note that states an effort has one.
 */
export async function findHoles(
  pages: Pages,
  sad: Sad,
  sections: readonly HoledSection[],
): Promise<Finding[]> {
  const findings = new Map<string, Finding>();
  for (const section of sections.toSorted((a, b) => a.content.length - b.content.length)) {
    const { hasText, holes } = await readingOf(pages, section);
    if (!hasText && !findSection(sad, section.id)?.level) continue;
    for (const { block, place, kind, text, estimate } of holes) {
      const [{ file }, effort] = [block, effortOf(estimate, sad.unit)];
      const key = `${file}:${place.line}:${place.column}`;
      if (findings.has(key)) continue;
      findings.set(key, {
        code: 'unfinished',
        section: section.id,
        file,
        ...place,
        path: file,
        text,
        hole: kind,
        ...(effort !== undefined && { effort }),
      });
    }
  }
  return [...findings.values()];
}

interface HoleReading extends HoledSection {
  readonly hasText: boolean;
  readonly holes: readonly PlacedHole[];
}

/** By a section's last block. A page keeps its blocks until it changes, so only an edited section is read again. */
const readings = new WeakMap<PlacedBlock, HoleReading>();

async function readingOf(pages: Pages, section: HoledSection): Promise<HoleReading> {
  const { content, title } = section;
  const last = content.at(-1);
  const known = last && readings.get(last);
  // A declared heading is a copy.
  const isSame = (block: PlacedBlock, at: number) =>
    block === content[at] ||
    (at === 0 && block.kind === 'heading' && block.anchors === (content[0] as Heading).anchors);
  if (known?.title === title && known.content.length === content.length && known.content.every(isSame))
    return known;
  await letOthersRun();
  const holes: PlacedHole[] = [];
  for (const hole of await holesOf(pages, content, title))
    holes.push({ ...hole, place: placeOf(hole, content, await pages.document(hole.block.file)) });
  const reading = {
    id: section.id,
    title,
    content,
    hasText: partsOf(content).some(({ own }) => own.length > 0),
    holes,
  };
  if (last) readings.set(last, reading);
  return reading;
}

/** A block's text has lost its markup, so the mark may have escapes, emphasis and line breaks in it. */
function patternOf(mark: string): RegExp {
  const letters = [...mark.slice(0, 200)].map((letter) =>
    letter === '<'
      ? '(?:\\\\?<|&lt;)'
      : letter === '>'
        ? '(?:>|&gt;)'
        : /\s/.test(letter)
          ? '\\s[\\s>]*'
          : letter.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'),
  );
  return new RegExp(letters.join('[\\\\*_`]{0,3}'), 'g');
}

/** For each block, the first later line of its file at which another starts. */
const lineAfter = derived((content: readonly PlacedBlock[]) => {
  const after = new Map<PlacedBlock, number | undefined>();
  for (let at = content.length - 2; at >= 0; at--) {
    const [block, next] = [content[at], content[at + 1]];
    if (next.file === block.file) after.set(block, next.line > block.line ? next.line : after.get(next));
  }
  return after;
});

/** Where the mark stands; else the whole first line of its block. */
function placeOf(hole: Hole, content: readonly PlacedBlock[], document: Document | undefined) {
  const { block, mark, earlier = 0, line = block.line } = hole;
  if (!document) return { line, column: 1, length: 0 };
  const { text, lines } = document;
  const from = lines.offsetAt(line, 1);
  const next = hole.line ? line + 1 : lineAfter(content).get(block);
  const ahead = text.slice(from, next && lines.offsetAt(next, 1));
  const matches = mark ? [...ahead.matchAll(patternOf(mark))] : [];
  const match = matches.at(earlier) ?? matches.at(-1);
  const start = from + (match?.index ?? 0);
  const end = Math.min(lineEnd(text, start), match ? start + match[0].length : Infinity);
  const place = lines.locate({ start, end });
  return { line: place.line, column: place.column, length: end - start };
}
