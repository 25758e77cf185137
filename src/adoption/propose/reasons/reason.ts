import type { PlacedBlock } from '../../../markup/outline';

/** Why a section with little or nothing in it is no debt, with the file and line that show it. */
export type ReasonForEnough = string;

export const lineOf = ({ file, line }: Pick<PlacedBlock, 'file' | 'line'>): string => `${file}:${line}`;
