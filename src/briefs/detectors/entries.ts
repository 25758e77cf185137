import { columnsOf } from '../page/passages';
import { isItem, isPicture, isTable, maySpeakOf, namesTopic, verdict, type Detector } from './detector';

export const entries: Detector = {
  name: 'entries',
  description:
    'A filled table, a list or a run of subheadings, under a heading or with a column that names the topic.',
  detect(sheet, { topic }) {
    const { passages } = sheet;
    const named = passages.filter(({ under }) => namesTopic(sheet, topic, under));
    const hasColumn = passages.some(
      ({ block }) => block.kind === 'table' && namesTopic(sheet, topic, columnsOf(block)),
    );
    const subheadings = named.filter(({ under }) => namesTopic(sheet, topic, under.slice(0, -1)));
    const isProven =
      hasColumn ||
      named.some(isTable) ||
      named.filter(isItem).length >= 2 ||
      new Set(subheadings.map(({ under }) => under.at(-1))).size >= 2;
    const unnamed = passages.filter((passage) => passage.under.length === 0);
    const isPossible =
      named.some((passage) => isPicture(passage) || passage.labels.length > 0) ||
      unnamed.some((passage) => isTable(passage) || isItem(passage)) ||
      (passages.some((passage) => isTable(passage) || isItem(passage)) && maySpeakOf(sheet, topic));
    return verdict(isProven, isPossible);
  },
};
