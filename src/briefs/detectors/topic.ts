import type { Passage } from '../page/passages';
import { isTable, maySpeakOf, namesTopic, verdict, type Detector } from './detector';

/** A longer label in the text is more often the name of a thing that only has the topic's word in it. */
const MOST_WORDS_IN_LABEL = 2;

const namesOf = (passage: Passage) => [
  ...passage.under,
  ...passage.labels.filter((label) => isTable(passage) || label.split(' ').length <= MOST_WORDS_IN_LABEL),
];

export const topic: Detector = {
  name: 'topic',
  description: 'A heading, a label, a column or a field that names the topic, and has something under it.',
  detect(sheet, item) {
    const names = new Set([...sheet.passages.flatMap(namesOf), ...sheet.fields]);
    return verdict(namesTopic(sheet, item.topic, [...names]), maySpeakOf(sheet, item.topic));
  },
};
