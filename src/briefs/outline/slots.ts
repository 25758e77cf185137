import type { Piece } from '../../content/pages';
import { isHeading, type Heading } from '../../markup/outline';
import type { Item, Topic } from '../../presets/checklists/checklist';
import { nameOf } from '../page/passages';
import type { Sheet } from '../page/sheet';
import type { Slot } from './skeleton';

export interface PlacedSlot extends Slot {
  /** The heading that is waiting for it. Without one, it goes to the end of the section. */
  readonly under?: Piece & Heading;
}

/** How many unwritten headings, of any name, give a point its room. */
const HEADINGS_NEEDED: Partial<Record<string, number>> = { steps: 1, parts: 2 };

/** A slot for each missing item that has no room yet, in the page or in an earlier slot. */
export function slotsFor(
  { name, pieces, title, passages, lexicon }: Sheet,
  missing: readonly Item[],
): PlacedSlot[] {
  const written = new Set(passages.flatMap(({ under, labels }) => [...under, ...labels]));
  const headings = pieces.filter(isHeading).filter((piece) => piece !== title);
  const unwritten = headings.filter(({ text }) => !written.has(nameOf(text)));
  const columns = pieces
    .flatMap((piece) => (piece.kind === 'table' ? (piece.rows[0] ?? []).map(nameOf) : []))
    .filter((column) => !written.has(column));

  const slots: PlacedSlot[] = [];
  for (const { topic, sign = '', text: reminder, columns: topics } of missing) {
    if (topic === undefined || unwritten.length >= (HEADINGS_NEEDED[sign] ?? Infinity)) continue;
    const heading = lexicon.headingFor(topic);
    const header = topics?.map((each) => lexicon.headingFor(each));
    const isNamedBy = (each: Topic) => (text: string) => lexicon.names(each, nameOf(text));
    if (columns.some(isNamedBy(topic)) || header?.every((column) => columns.includes(nameOf(column))))
      continue;
    const under = unwritten.find(({ text }) => isNamedBy(topic)(text));
    const isTaken = headings.some(({ text }) => nameOf(text) === nameOf(heading));
    if (under ? !header || hasTableUnder(pieces, under) : isTaken) continue;
    const repeatsTitle = nameOf(heading) === name && headings.length + passages.length + slots.length === 0;
    slots.push({ heading: under || repeatsTitle ? undefined : heading, reminder, columns: header, under });
    columns.push(...(header ?? []).map(nameOf));
  }
  return slots;
}

/** A heading and what stands under it, up to the next one. */
export function partAt(pieces: readonly Piece[], heading: Piece & Heading): Piece[] {
  const start = pieces.findIndex(
    ({ kind, file, line }) => kind === 'heading' && file === heading.file && line === heading.line,
  );
  const end = pieces.findIndex((piece, at) => at > start && isHeading(piece));
  return start < 0 ? [] : pieces.slice(start, end < 0 ? undefined : end);
}

const hasTableUnder = (pieces: readonly Piece[], heading: Piece & Heading) =>
  partAt(pieces, heading).some(({ kind }) => kind === 'table');
