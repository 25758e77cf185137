import type { ChecklistItem } from '../../../presets/checklists/checklist';
import type { Topic } from '../../../presets/checklists/words/en';
import type { LabelledBlock } from '../../text/labelled-blocks';
import type { SectionText } from '../../text/section-text';

/** There, not there, or null where the page cannot tell. */
export type Presence = boolean | null;

/** What the rest of the repository says about a section. */
export interface DetectorContext {
  /** The names on the item's list. */
  readonly names: readonly string[];
  /** The paths that it names in vain, as written. */
  readonly deadPaths: ReadonlySet<string>;
}

/** Looks for one sign of a point. It is never asked about a section that is empty. */
export type Detector = (sectionText: SectionText, item: ChecklistItem, context: DetectorContext) => Presence;

/** So few words cannot hide a topic, whatever their language. */
const FEW_WORDS = 12;

/** Only proof ticks a point, and only the lack of any trace calls it missing. */
export const verdict = (isProven: boolean, isPossible: boolean): Presence =>
  isProven || (isPossible ? null : false);

/** Whether the text may speak of a topic that it gives no name to. */
export const maySpeakOf = ({ lexicon, text, words }: SectionText, topic: Topic | undefined): boolean =>
  topic === undefined || lexicon.hintsAt(topic, text) || (!lexicon.isKnown && words > FEW_WORDS);

export const namesTopic = (
  { lexicon }: SectionText,
  topic: Topic | undefined,
  names: readonly string[],
): boolean => topic !== undefined && names.some((name) => lexicon.names(topic, name));

export const isItem = ({ block }: LabelledBlock): boolean => block.kind === 'prose' && block.role === 'item';

export const isTable = ({ block }: LabelledBlock): boolean => block.kind === 'table';

/** A diagram whose words we cannot read. */
export const isPicture = ({ block }: LabelledBlock): boolean => block.kind === 'diagram' && !block.source;
