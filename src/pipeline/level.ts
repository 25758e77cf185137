import { closest, didYouMean } from '../common/names';
import { UserError } from '../common/user-error';
import { parseLevel } from '../format/values';
import { topLevel, type Sad } from '../model/sad';

/** Takes a level's name or its number. */
export function findLevel(sad: Sad, typed: string): number {
  const level = parseLevel(typed, sad.levels);
  if (level !== undefined) return level;
  const choices = `Use ${sad.levels.join(', ')}, or 0 to ${topLevel(sad)}.`;
  throw new UserError(`Unknown level "${typed}". ${didYouMean(closest(typed, sad.levels), choices)}`);
}
