import type { Point } from '../completeness/point';
import { CHECKLISTS } from '../presets/checklists';
import { DEEPER } from './own-points';

/** The items whose text goes on with names from the pages, which change as people write. */
const STEMS = [
  DEEPER,
  ...[...CHECKLISTS.values()].flat(2).flatMap(({ text, nameList }) => (nameList ? text : [])),
];

function stemOf(text: string): string {
  const plain = text.normalize('NFC').replace(/\s+/g, ' ').trim();
  return STEMS.find((stem) => plain.startsWith(stem)) ?? plain;
}

/** A tick counts only where the page cannot tell. The point takes the words that were ticked, by which it is unticked. */
export function withTicks(points: readonly Point[], ticked: readonly string[] = []): Point[] {
  const texts = new Map(ticked.map((text) => [stemOf(text), text]));
  return points.map((point) => {
    const text = point.present === null ? texts.get(stemOf(point.text)) : undefined;
    return text === undefined ? point : { ...point, text, present: true, isTickedByHand: true };
  });
}
