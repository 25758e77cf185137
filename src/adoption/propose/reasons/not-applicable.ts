import { sum } from '../../../common/numbers';
import { withoutHelp } from '../../../content/own/template-help';
import { wordCount } from '../../../content/own/word-count';
import { is, mentions } from '../../../content/vocabulary';
import { isProse, type Block, type PlacedBlock } from '../../../markup/outline';
import { lineOf, type ReasonForEnough } from './reason';

const MOST_WORDS = 60;

/** The section opens by saying that it has nothing to hold, and says little more. */
export function notApplicable(blocks: readonly PlacedBlock[]): ReasonForEnough | undefined {
  const written = new Set<Block>(withoutHelp(blocks).flatMap((part) => part.blocks));
  const prose = blocks.flatMap((block) => (isProse(block) && written.has(block) ? block : []));
  if (prose.length === 0 || sum(prose, ({ text }) => wordCount(text)) > MOST_WORDS) return undefined;
  const { text } = prose[0];
  const saysSo = mentions('leftOut', text) || is('nothing', text.split(/[.,;:。]| [-–—] /)[0]);
  return saysSo && !mentions('forNow', text) ? `does not apply, says ${lineOf(prose[0])}` : undefined;
}
