import type { Topic } from './words/en';

export type { Topic };

/** What on a page shows that a point is there. Each has a detector of this name. */
export type Sign =
  | 'opening'
  | 'topic'
  | 'entries'
  | 'inventory'
  | 'parts'
  | 'diagram'
  | 'steps'
  | 'figures'
  | 'paths'
  | 'captions'
  | 'listing'
  | 'names';

/** Names that one chapter brings in, and that others should use. */
export type Roll = 'blocks' | 'goals';

/** One thing that a reader can look for. */
export interface Item {
  readonly text: string;
  /** Without one, only a reader can judge it. */
  readonly sign?: Sign;
  /** What its heading would be. */
  readonly topic?: Topic;
  /** The header of its table in an outline. */
  readonly columns?: readonly Topic[];
  readonly roll?: Roll;
}

/** What an overview holds, what some detail adds, and what full detail adds. */
export type Checklist = readonly [readonly Item[], readonly Item[], readonly Item[]];

const shownBy =
  (sign: Sign) =>
  (topic: Topic, text: string, columns?: readonly Topic[]): Item => ({ text, sign, topic, columns });

export const topic = shownBy('topic');
export const entries = shownBy('entries');
export const inventory = shownBy('inventory');
export const parts = shownBy('parts');
export const steps = shownBy('steps');
export const figures = shownBy('figures');
export const paths = shownBy('paths');

export const opening = (text: string): Item => ({ text, sign: 'opening' });
export const captions = (text: string): Item => ({ text, sign: 'captions' });
export const diagram = (text: string): Item => shownBy('diagram')('diagram', text);
export const listing = (text: string): Item => shownBy('listing')('example', text);
export const names = (roll: Roll, text: string): Item => ({ text, sign: 'names', roll });
export const judged = (text: string): Item => ({ text });
