import { sum } from '../../common/numbers';
import { isLink, wordCount } from '../../content/own-content';
import { verdict, type Detector } from './detector';

const LEAST_WORDS = { sure: 12, possible: 6 };
/** Says what the page is, and nothing about the system. */
const ABOUT_THE_PAGE =
  /\b(th(is|e following)|diese[smr]?|est[ea]|ce(tte)?) (section|chapter|document|page|view|diagram|abschnitt|kapitel|dokument|secci[oó]n|se[cç][aã]o|cap[ií]tulo|documento|apartado|chapitre)/i;

export const opening: Detector = {
  name: 'opening',
  description: 'Running text in the first part that is written, other than a remark about the page itself.',
  detect({ parts, words }) {
    const first = parts.find(({ own }) => own.length > 0)?.own ?? [];
    const said = sum(first, (block) =>
      block.kind === 'prose' &&
      block.role !== 'item' &&
      !isLink(block) &&
      !block.text.endsWith(':') &&
      !ABOUT_THE_PAGE.test(block.text)
        ? wordCount(block.text)
        : 0,
    );
    return verdict(said >= LEAST_WORDS.sure, words >= LEAST_WORDS.possible);
  },
};
