import { folderOf, resolvePath, withoutExtension } from '../../files/paths';
import type { Lookup } from '../lookup';
import type { ResolvedPath } from '../mention';
import { extensionOf, isSource } from '../../repository/file-names';
import { spansOf, occurrenceOf, type Form } from './form';

const PAGE_EXTENSIONS = ['.md', '.mdx', '.adoc', '.rst'];

/** `[Ring](../src/ring.c)`, from the page's folder. */
export const relativeLinks: Form = function* (passage, lookup) {
  for (const [block, span] of spansOf(passage, 'link')) {
    const written = span.text.replace(/[#?].*|:\d+(-\d+)?$/s, '');
    const isPath = written !== '' && !/^(\/\/|www\.)|[:{}<>*$@]/.test(written);
    const resolved = isPath ? readLink(decoded(written), lookup.pathOfPage(block.file), lookup) : undefined;
    yield resolved && { ...occurrenceOf(block, span, written), ...resolved, style: 'link' };
  }
};

function readLink(target: string, page: string, lookup: Lookup): ResolvedPath | undefined {
  const base = target.startsWith('/') ? '' : folderOf(page);
  const path = resolvePath(base, target.replace(/^\//, ''));
  if (path === undefined) return undefined;
  const found = lookup.at('', path, true);
  if (found !== undefined) return { path: found, base, state: 'present' };

  // Sites and includes have their own rules for links, so what exists from any other folder may be meant.
  const tail = target.replace(/^(\.{0,2}\/)+|\/$/g, '');
  const fromRoot = tail ? lookup.at(lookup.root, tail, true) : undefined;
  if (fromRoot !== undefined) return { path: fromRoot, base: lookup.root, state: 'present' };
  const extension = extensionOf(tail);
  const stem = withoutExtension(path);
  const isRendered = /^(\.html?|\.pdf|)$/.test(extension);
  const hasSource =
    PAGE_EXTENSIONS.includes(extension) && PAGE_EXTENSIONS.some((each) => lookup.tree.has(stem + each));
  const holder = lookup.holderOf(path);
  const isIntoCode =
    extension === '' && holder !== '' && !page.startsWith(`${holder}/`) && holdsSource(holder, lookup);
  const isSure =
    (isIntoCode || (!isRendered && (isSource(tail) || lookup.tree.names.uses(extension)))) &&
    !hasSource &&
    (isSource(tail) || lookup.anywhere(tail).length === 0) &&
    lookup.isMissing('', path);
  return { path, base, state: isSure ? 'gone' : 'unsure' };
}

const holdsSource = (folder: string, { tree }: Lookup) =>
  [folder, ...tree.foldersIn(folder)].some((each) => tree.filesIn(each).some(isSource));

export function decoded(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}
