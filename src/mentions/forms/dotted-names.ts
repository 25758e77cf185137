import { childOf } from '../../files/paths';
import type { Lookup } from '../lookup';
import { isSource } from '../../repository/file-names';
import { spansOf, occurrenceOf, type Form } from './form';

/** `tidebell.ring.Writer` or `tide_db::gauge`. The last parts are symbols, so none is ever called gone. */
export const dottedNames: Form = function* (passage, lookup) {
  for (const [block, span] of spansOf(passage, 'code', 'role')) {
    const parts =
      span.text.length < 200 && !isSource(span.text) ? span.text.replace(/\(.*/s, '').split(/\.|::/) : [];
    const isDotted = parts.length > 1 && parts.every((part) => /^\w+$/.test(part));
    const path = isDotted ? longestPrefixOf(parts, span.text.includes('::'), lookup) : undefined;
    yield path === undefined
      ? undefined
      : { ...occurrenceOf(block, span), path, base: lookup.root, state: 'present', style: 'name' };
  }
};

function longestPrefixOf(parts: readonly string[], isQualified: boolean, lookup: Lookup): string | undefined {
  for (let length = Math.min(parts.length, 10); length > 1; length--) {
    const found = lookup.anywhere(parts.slice(0, length).join('/'));
    if (found.length > 0) return found.find((path) => !/(^|\/)tests?\//.test(path)) ?? found[0];
  }
  const crates = isQualified
    ? [parts[0], parts[0].replaceAll('_', '-')].flatMap((name) => lookup.foldersNamed(name))
    : [];
  const [crate] = crates.filter((folder) => lookup.tree.isFolder(childOf(folder, 'src')));
  return crate && (lookup.at(childOf(crate, 'src'), parts[1]) ?? crate);
}
