import { spansOf, occurrenceOf, type Form } from './form';
import { decoded } from './links';

const MAIN_BRANCH =
  /^https?:\/\/[^/]+\/([^/]+\/[^/]+)\/(?:-\/)?(?:blob|tree|src(?:\/branch)?)\/(?:main|master|develop|trunk|HEAD)\/(?=[^#?])/;

/** `https://forge.example/us/tidebell/blob/main/src/ring.py`, from the repository's top. */
export const webLinks: Form = function* (passage, lookup) {
  for (const [block, span] of spansOf(passage, 'link')) {
    const [prefix, repository] = MAIN_BRANCH.exec(span.text) ?? [];
    if (!prefix || !lookup.ownNames.has(repository.toLowerCase())) continue;
    const written = span.text.slice(prefix.length).replace(/[#?].*/s, '');
    const path = decoded(written).replace(/\/$/, '');
    const found = lookup.at('', path, true);
    const state = found !== undefined ? 'present' : lookup.isMissing('', path) ? 'gone' : 'unsure';
    const occurrence = { ...occurrenceOf(block, span, written), column: span.column + prefix.length };
    yield { ...occurrence, path: found ?? path, base: '', state, style: 'link' };
  }
};

/** The repositories, as `owner/name`, that are this one: most links into them lead to our own files. */
export function ownNamesAmong(
  links: Iterable<{ repository: string; written: string }>,
  exists: (path: string) => boolean,
): Set<string> {
  const votes = new Map<string, number>();
  for (const { repository: name, written } of links) {
    const path = decoded(written).replace(/\/$/, '');
    // Any repository has a README.md and a src/main.rs.
    if (!path.includes('/') || /(readme|main|index|lib)\.\w+$/i.test(path)) continue;
    votes.set(name, (votes.get(name) ?? 0) + (exists(path) ? 1 : -1));
  }
  return new Set([...votes].filter(([, lead]) => lead >= 0).map(([name]) => name));
}

export const mainBranchLinksIn = (links: Iterable<string>): { repository: string; written: string }[] =>
  [...new Set(links)].flatMap((link) => {
    const [prefix, repository] = MAIN_BRANCH.exec(link) ?? [];
    return prefix
      ? { repository: repository.toLowerCase(), written: link.slice(prefix.length).replace(/[#?].*/s, '') }
      : [];
  });
