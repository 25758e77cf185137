import { verdict, type Detector } from './detector';

const PLAIN = /^(te?xt|plain(text)?|none|tree)$/i;

/** A listing in a named language. One in plain text, or code within a line, may be it. */
export const listing: Detector = ({ labelledBlocks }) => {
  const listings = labelledBlocks.flatMap(({ block }) => (block.kind === 'code' ? block : []));
  const isProven = listings.some(
    ({ language, source }) => language && !PLAIN.test(language) && source?.text.trim(),
  );
  const isInLine = labelledBlocks.some(({ block }) =>
    block.spans?.some(({ kind, text }) => kind === 'code' && /[ (]/.test(text)),
  );
  return verdict(isProven, listings.length > 0 || isInLine);
};
