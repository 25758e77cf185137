import type { Language } from '../../languages/language';
import type { Topic } from './en';

/**
 * How one language speaks of the topics of the checklists. Phrases have "|" between them, and "*" stands for more
 * letters. A topic's first phrase is its heading in an outline.
 *
 * A phrase names the topic wherever it stands in a heading, a label or a column's header. After "=" it must be the
 * whole of that name, and after "!" it rules the name out. After "~" it only hints that a text may speak of the topic.
 */
export interface Wording {
  readonly language: Language;
  /** Frequent words that other languages lack, by which a text is known to be in this one. */
  readonly common: string;
  readonly topics: Readonly<Record<Topic, string>>;
}
