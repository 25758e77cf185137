import type { Clue } from './clue';

/** A title that is the chapter's own outweighs any number, except that of a part such as 8.3. */
export const wholeTitle: Clue = ({ unit, match, numbered }) =>
  match?.share === 1 && !(unit.isPart && numbered) ? match.chapter : undefined;
