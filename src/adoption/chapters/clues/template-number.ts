import type { Clue } from './clue';

/** Where the other chapters have the template's numbers, a number tells what an unusual title does not. */
export const templateNumber: Clue = ({ numbered }) => numbered;
