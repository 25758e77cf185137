import { fold } from '../../text/lexicon';
import { verdict, type Detector } from './detector';

/** Half or more of the names that another section brings in, or three of them. */
export const names: Detector = ({ text, labelledBlocks }, _, known) => {
  const padded = ` ${text} `;
  const occurs = (words: string) => padded.includes(` ${words} `);
  const all = known.names.map(fold);
  const used = all.filter((name) => occurs(name) || occurs(name.replaceAll(' ', ''))).length;
  const isPossible =
    all.length === 0 ||
    labelledBlocks.some(({ block }) => block.kind === 'diagram') ||
    all.some((name) => name.split(' ').some((word) => word.length > 3 && padded.includes(word)));
  return verdict(used >= Math.max(2, Math.min(3, all.length / 2)), used > 0 || isPossible);
};
