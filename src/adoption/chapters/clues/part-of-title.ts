import { isFair } from '../../../content/titles';
import type { Clue } from './clue';

/** "Deployment on ships" is about deployment. */
export const partOfTitle: Clue = ({ unit, match, numbered }) =>
  isFair(match) && !numbered && !unit.isPart && !unit.isOpening ? match.chapter : undefined;
