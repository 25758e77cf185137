import { isHeading } from '../../markup/outline';
import type { Item, Topic } from '../../presets/checklists/checklist';
import { nameOf } from '../page/passages';
import type { Sheet } from '../page/sheet';
import type { Slot } from './skeleton';

/** A slot for each missing item that has no room yet, in the page or in an earlier slot. */
export function slotsFor({ pieces, title, passages, lexicon }: Sheet, missing: readonly Item[]): Slot[] {
  const headings = pieces
    .filter(isHeading)
    .filter((piece) => piece !== title)
    .map(({ text }) => nameOf(text));
  const written = new Set(passages.flatMap(({ under }) => under));
  const filled = new Set(passages.flatMap(({ labels }) => labels));
  const columns = pieces.flatMap((piece) =>
    piece.kind === 'table' ? (piece.rows[0] ?? []).map(nameOf) : [],
  );
  const waiting = [
    ...headings.filter((name) => !written.has(name)),
    ...columns.filter((name) => !filled.has(name)),
  ];
  const hasRoom = (topic: Topic) =>
    headings.includes(nameOf(lexicon.headingFor(topic))) ||
    waiting.some((name) => lexicon.names(topic, name));

  const slots: Slot[] = [];
  for (const { topic, text, columns: topics } of missing) {
    if (topic === undefined || hasRoom(topic)) continue;
    const slot = {
      heading: lexicon.headingFor(topic),
      reminder: text,
      columns: topics?.map((each) => lexicon.headingFor(each)),
    };
    slots.push(slot);
    waiting.push(...[slot.heading, ...(slot.columns ?? [])].map(nameOf));
  }
  return slots;
}
