import { columnsOf } from '../../text/labelled-blocks';
import { isItem, isPicture, isTable, maySpeakOf, namesTopic, verdict, type Detector } from './detector';

/** A filled table, a list or a run of subheadings, under a heading or with a column that names the topic. */
export const entries: Detector = (sectionText, { topic }) => {
  const { labelledBlocks } = sectionText;
  const named = labelledBlocks.filter(({ under }) => namesTopic(sectionText, topic, under));
  const hasColumn = labelledBlocks.some(
    ({ block }) => block.kind === 'table' && namesTopic(sectionText, topic, columnsOf(block)),
  );
  const subheadings = named.filter(({ under }) => namesTopic(sectionText, topic, under.slice(0, -1)));
  const isProven =
    hasColumn ||
    named.some(isTable) ||
    named.filter(isItem).length >= 2 ||
    new Set(subheadings.map(({ under }) => under.at(-1))).size >= 2;
  const unnamed = labelledBlocks.filter((labelled) => labelled.under.length === 0);
  const isPossible =
    named.some((labelled) => isPicture(labelled) || labelled.labels.length > 0) ||
    unnamed.some((labelled) => isTable(labelled) || isItem(labelled)) ||
    (labelledBlocks.some((labelled) => isTable(labelled) || isItem(labelled)) &&
      maySpeakOf(sectionText, topic));
  return verdict(isProven, isPossible);
};
