import { sum } from '../../common/numbers';

export const trimmedLines = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** The share of lines that two texts have in common, from 0 to 1. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const [these, those] = [new Set(a), new Set(b)];
  return sum(these, (line) => Number(those.has(line))) / Math.max(1, these.size, those.size);
}
