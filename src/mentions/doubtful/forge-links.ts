import { spansOf, occurrenceOf } from '../forms/form';
import { decoded } from '../forms/links';
import type { DoubtfulForm } from './doubt';

const INTO_REPOSITORY =
  /^https?:\/\/(?:raw\.githubusercontent\.com\/([^/]+\/[^/]+)|[^/]+\/((?:[^/]+\/){1,4}?[^/]+)\/(?:-\/)?(?:blob|tree|raw|src(?:\/(?:branch|tag|commit))?))\/(?=[^#?])/;
const MAIN_BRANCH = /^(main|master|develop|trunk|HEAD)$/;
/** As in `release/2.x`. */
const MOST_PARTS_OF_BRANCH = 3;

/** The ways to cut a web address into a repository, a branch and a path. */
export function forgeLinkReadings(
  link: string,
): { repository: string; branch: string; written: string; offset: number }[] {
  const [prefix, raw, own] = INTO_REPOSITORY.exec(link) ?? [];
  if (!prefix) return [];
  const parts = link
    .slice(prefix.length)
    .replace(/[#?].*/s, '')
    .split('/');
  return parts
    .slice(1, MOST_PARTS_OF_BRANCH + 1)
    .map((_, i) => {
      const branch = parts.slice(0, i + 1).join('/');
      return {
        repository: (raw ?? own).toLowerCase(),
        branch,
        written: parts.slice(i + 1).join('/'),
        offset: prefix.length + branch.length + 1,
      };
    })
    .filter(({ written }) => written !== '');
}

/** `https://forge.example/us/tidebell/blob/v1.2/src/ring.py`, on any branch, tag or commit. */
export const forgeLinks: DoubtfulForm = function* (passage, { lookup, isOwnRepository }) {
  for (const [block, span] of spansOf(passage, 'link')) {
    const readings = forgeLinkReadings(span.text).filter(({ repository }) => isOwnRepository(repository));
    for (const { branch, written, offset } of readings) {
      const path = decoded(written).replace(/\/$/, '');
      if (lookup.at('', path, true) !== undefined) break;
      const isPinned = !MAIN_BRANCH.test(branch);
      yield {
        ...occurrenceOf(block, span, written),
        column: span.column + offset,
        path,
        bases: [''],
        style: 'link',
        ...(isPinned && { isPinned }),
      };
      if (!/^(release|feature|fix|stable|support|refs|refs\/(heads|tags))s?$/.test(branch)) break;
    }
  }
};
