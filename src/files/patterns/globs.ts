import picomatch from 'picomatch';
import { LIMITS } from '../limits';

const OPTIONS = { nocase: true, dot: true, noextglob: true, nonegate: true };

/**
 * Whether globs cover a path. One that names a folder covers all that is in it, and one that starts with `!`
 * takes back what those before it covered.
 */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const lastFirst = globs.flatMap((glob) => ruleOf(glob) ?? []).reverse();
  return (path) => lastFirst.find(({ matches }) => matches(path))?.covers ?? false;
}

export const isNegated = (glob: string): boolean => glob.startsWith('!');

function ruleOf(typed: string): { covers: boolean; matches: (path: string) => boolean } | undefined {
  const glob = typed
    .slice(isNegated(typed) ? 1 : 0, LIMITS.globLength)
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^\.?\/|\/$/g, '');
  if (glob === '') return undefined;
  // Round brackets belong to a name, but for `(a|b)`. Square and curly ones may, as in `[id]` or `{old}`.
  const asPattern = glob.includes('|') ? glob : glob.replace(/[()]/g, '\\$&');
  const asName = glob.replace(/[()[\]{}|+]/g, '\\$&');
  const patterns = [...new Set([asPattern, asName])].flatMap((each) => [each, `${each}/**`]);
  return { covers: !isNegated(typed), matches: picomatch(patterns, OPTIONS) };
}
