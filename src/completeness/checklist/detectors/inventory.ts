import { isItem, isTable, namesTopic, verdict, type Detector } from './detector';
import { entries } from './entries';

/** Entries for what the whole section is about. Its opening table or list needs no name to be that. */
export const inventory: Detector = (sectionText, item, known) => {
  const { labelledBlocks } = sectionText;
  const opening = labelledBlocks.filter(({ under }) => under.length === 0);
  const isSubject = namesTopic(sectionText, item.topic, [sectionText.name]);
  const items = opening.filter((labelled) => isItem(labelled) && (isSubject || labelled.labels.length > 0));
  const isProven = opening.some(isTable) || items.length >= 2 || entries(sectionText, item, known) === true;
  const names = new Set(labelledBlocks.flatMap(({ under, labels }) => [...under, ...labels]));
  return verdict(
    isProven,
    labelledBlocks.some((labelled) => isTable(labelled) || isItem(labelled)) || names.size >= 2,
  );
};
