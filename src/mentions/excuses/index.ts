import { isDecisionFolder } from '../../content/page-kinds';
import { withoutNumber } from '../../markup/outline';
import { standsForAnyPath, isProduct, isSource } from '../../repository/file-names';
import type { Mention } from '../mention';
import type { Passage } from '../passages';
import { HEDGING_TITLE, HEDGE, HEDGING_LEAD_IN, OTHER_SIGNS, EXAMPLE } from './hedges';
import { withoutCode, lastSentenceOf, sentenceAround } from './sentence';

export const isAccountOfThePast = (file: string) =>
  file
    .split('/')
    .some(
      (name) =>
        isDecisionFolder(name) ||
        /^(adr[-_]?\d|change-?log|history|archived?\b|rfcs?\b|proposals?\b)/i.test(name),
    );

/** One reason to think that a page does not claim that a path is there today. */
type Excuse = (mention: Mention, passage: Passage, sectionTitle: string) => boolean;

const inAccountOfThePast: Excuse = ({ file }, _, title) =>
  isAccountOfThePast(file) || isDecisionFolder(title);

const standsForAnyName: Excuse = ({ written }) => standsForAnyPath(written);

const isMadeByABuild: Excuse = ({ path, written }) =>
  (isProduct(path) && !isSource(path)) || isProduct(written);

const underHedgingHeading: Excuse = (_, { headings }) =>
  headings.some((heading) => HEDGING_TITLE.test(withoutNumber(withoutCode(heading))));

const afterHedgingLeadIn: Excuse = (_, { leadIn }) => {
  const lead = leadIn ? lastSentenceOf(withoutCode(leadIn)) : '';
  return lead.endsWith(':') && (HEDGE.test(lead) || HEDGING_LEAD_IN.test(lead));
};

const inHedgedSentence: Excuse = (mention, passage) => {
  const { before, after } = sentenceAround(mention, passage);
  const words = `${before} ${after}`;
  return HEDGE.test(words) || OTHER_SIGNS.test(words) || EXAMPLE.test(before.slice(-40));
};

/** Cheapest first. */
const EXCUSES: readonly Excuse[] = [
  inAccountOfThePast,
  standsForAnyName,
  isMadeByABuild,
  underHedgingHeading,
  afterHedgingLeadIn,
  inHedgedSentence,
];

export const isExcused: Excuse = (...given) => EXCUSES.some((excuse) => excuse(...given));
