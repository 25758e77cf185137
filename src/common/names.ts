import { distance } from 'fastest-levenshtein';

/** Keys and levels match whatever their case and their word separators. */
export const looseKey = (text: string): string => caseless(text).replace(/[\s_-]+/g, '');

/** Stakeholders match whatever their case and Unicode form. */
export const caseless = (text: string): string => text.trim().normalize('NFC').toLowerCase();

/** The candidate that `typed` is most likely a slip for. */
export function closest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = looseKey(typed);
  let best: string | undefined;
  let least = Math.min(Math.max(2, Math.floor(wanted.length / 3)), wanted.length - 1) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > least + 3) continue;
    const edits = distance(wanted, looseKey(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

export const didYouMean = (suggestion: string | undefined, otherwise: string): string =>
  suggestion === undefined ? otherwise : `Did you mean "${suggestion}"?`;

/** `base`, or `base-2`, `base-3`, … if that is in use. */
export function unusedName(base: string, isUsed: (name: string) => boolean): string {
  let name = base;
  for (let number = 2; isUsed(name); number++) name = `${base}-${number}`;
  return name;
}
