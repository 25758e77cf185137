import { verdict, type Detector } from './detector';

/** Two or more headings side by side, each with something under it. */
export const parts: Detector = ({ labelledBlocks, parts: all, title }) => {
  const depths = all.flatMap(({ heading, own }) =>
    heading && heading !== title && own.length > 0 ? heading.depth : [],
  );
  const outermost = new Set(labelledBlocks.flatMap(({ under }) => under.slice(0, 1)));
  const names = new Set(labelledBlocks.flatMap(({ under, labels }) => [...under, ...labels]));
  return verdict(
    depths.length >= 2 && (outermost.size >= 2 || new Set(depths).size < depths.length),
    names.size >= 2,
  );
};
