import { isItem, isTable, namesTopic, verdict, type Detector } from './detector';
import { entries } from './entries';

export const inventory: Detector = {
  name: 'inventory',
  description:
    'Entries for what the whole section is about. Its opening table or list needs no name to be that.',
  detect(sheet, item, known) {
    const { passages } = sheet;
    const opening = passages.filter(({ under }) => under.length === 0);
    const isSubject = namesTopic(sheet, item.topic, [sheet.name]);
    const items = opening.filter((passage) => isItem(passage) && (isSubject || passage.labels.length > 0));
    const isProven =
      opening.some(isTable) || items.length >= 2 || entries.detect(sheet, item, known) === true;
    const names = new Set(passages.flatMap(({ under, labels }) => [...under, ...labels]));
    return verdict(
      isProven,
      passages.some((passage) => isTable(passage) || isItem(passage)) || names.size >= 2,
    );
  },
};
