import type { LabelledBlock } from '../../text/labelled-blocks';
import { isTable, maySpeakOf, namesTopic, verdict, type Detector } from './detector';

/** A longer label in the text is more often the name of a thing that only has the topic's word in it. */
const MOST_WORDS_IN_LABEL = 2;

const namesOf = (labelled: LabelledBlock) => [
  ...labelled.under,
  ...labelled.labels.filter((label) => isTable(labelled) || label.split(' ').length <= MOST_WORDS_IN_LABEL),
];

/** A heading, a label, a column or a field that names the topic, and has something under it. */
export const topic: Detector = (sectionText, item) => {
  const names = new Set([...sectionText.labelledBlocks.flatMap(namesOf), ...sectionText.fields]);
  return verdict(namesTopic(sectionText, item.topic, [...names]), maySpeakOf(sectionText, item.topic));
};
