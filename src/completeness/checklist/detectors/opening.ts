import { sum } from '../../../common/numbers';
import { isLink } from '../../../content/own-content';
import { wordCount } from '../../../content/own/word-count';
import type { Block, Prose } from '../../../markup/outline';
import { verdict, type Detector } from './detector';

const LEAST_WORDS = { sure: 12, possible: 6 };
/** Says what the page is, and nothing about the system. */
const ABOUT_THE_PAGE =
  /\b(th(is|e following)|diese[smr]?|est[ea]|ce(tte)?) (section|chapter|document|page|view|diagram|abschnitt|kapitel|dokument|secci[oó]n|se[cç][aã]o|cap[ií]tulo|documento|apartado|chapitre)/i;

const isRunningText = (block: Block): block is Prose =>
  block.kind === 'prose' && !isLink(block) && !block.text.endsWith(':') && !ABOUT_THE_PAGE.test(block.text);

const isDetail = (block: Block) => block.kind === 'code' || (block.kind === 'prose' && block.role === 'item');

/** Running text in the first written part, before any list or listing, and not about the page itself. */
export const opening: Detector = ({ parts, words }) => {
  const first = parts.find(({ own }) => own.length > 0)?.own ?? [];
  const end = first.findIndex(isDetail);
  const said = sum(first.slice(0, end < 0 ? undefined : end).filter(isRunningText), ({ text }) =>
    wordCount(text),
  );
  return verdict(said >= LEAST_WORDS.sure, words >= LEAST_WORDS.possible);
};
