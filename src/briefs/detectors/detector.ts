import type { Item, Sign, Topic } from '../../presets/checklists/checklist';
import type { Passage } from '../page/passages';
import type { Sheet } from '../page/sheet';

/** There, not there, or null where the page cannot tell. */
export type Presence = boolean | null;

/** What the rest of the repository says about a section. */
export interface Known {
  /** The names of the item's roll. */
  readonly names: readonly string[];
  /** The paths that it names in vain, as written. */
  readonly deadPaths: ReadonlySet<string>;
}

export interface Detector {
  readonly name: Sign;
  readonly description: string;
  /** It is never asked about a section that is empty. */
  detect(sheet: Sheet, item: Item, known: Known): Presence;
}

/** So few words cannot hide a topic, whatever their language. */
const FEW_WORDS = 12;

/** Only proof ticks a point, and only the lack of any trace calls it missing. */
export const verdict = (isProven: boolean, isPossible: boolean): Presence =>
  isProven || (isPossible ? null : false);

/** Whether the text may speak of a topic that it gives no name to. */
export const maySpeakOf = ({ lexicon, text, words }: Sheet, topic: Topic | undefined): boolean =>
  topic === undefined || lexicon.hintsAt(topic, text) || (!lexicon.isKnown && words > FEW_WORDS);

export const namesTopic = ({ lexicon }: Sheet, topic: Topic | undefined, names: readonly string[]): boolean =>
  topic !== undefined && names.some((name) => lexicon.names(topic, name));

export const isItem = ({ block }: Passage): boolean => block.kind === 'prose' && block.role === 'item';

export const isTable = ({ block }: Passage): boolean => block.kind === 'table';

/** A diagram whose words we cannot read. */
export const isPicture = ({ block }: Passage): boolean => block.kind === 'diagram' && !block.source;
