import { childOf, folderOf, isWithin, nameOf, resolvePath } from '../../files/paths';
import type { Lookup } from '../lookup';
import type { Reading } from '../mention';
import { extensionOf, isAuxiliary, isSource } from '../names';
import type { Passage } from '../passages';
import { parsePath, type WrittenPath } from '../written-path';
import { leads, spansOf, spotOf, type Form } from './form';

/** `pkg/bell/pager.go`, `keys.rs` or `tools\gen`, in a sentence, a heading or a cell. */
export const inlineCode: Form = function* (passage, lookup) {
  const topic = topicOf(passage, lookup);
  for (const [piece, span] of spansOf(passage, 'code', 'role')) {
    const written = parsePath(span.text);
    const near = [topic, folderOf(lookup.pathOfPage(piece.file))];
    const isTitle = piece.kind === 'heading' && leads(piece, span);
    const reading = written && readPath(written, lookup, near, isTitle);
    yield (
      reading && { ...spotOf(piece, span, written.written), ...reading, style: styleOf(written, reading) }
    );
  }
};

const styleOf = ({ path, isFolder }: WrittenPath, reading: Reading) =>
  isFolder || path.includes('/') || (extensionOf(path) && nameOf(reading.path) === path) ? 'path' : 'name';

/** The folder under discussion: the last that the words before a passage name. */
export function topicOf({ headings, leadIn }: Passage, lookup: Lookup): string {
  let topic = lookup.root;
  for (const { text } of [...headings, leadIn].flatMap((piece) => piece?.spans?.slice(-5) ?? [])) {
    const path = parsePath(text)?.path;
    if (path === undefined) continue;
    const found = lookup.at(lookup.root, path) ?? lookup.at(topic, path) ?? theOne(lookup.foldersNamed(path));
    if (found !== undefined && lookup.tree.isFolder(found)) topic = found;
  }
  return topic;
}

/** `near` holds the folders, beside the root, from which it may run. */
export function readPath(
  written: WrittenPath,
  lookup: Lookup,
  near: readonly string[],
  isTitle = false,
): Reading | undefined {
  const { path, isFolder, isAbsolute } = written;
  const isWord = !isFolder && !/[/.]/.test(path);
  if (isAbsolute && !isSource(path) && !/^src\//.test(path)) return undefined;
  for (const base of isWord ? [near[0], lookup.root] : [lookup.root, ...near, '']) {
    const found = lookup.at(base, path, isFolder || isWord);
    if (found !== undefined) return { path: found, base, state: 'present' };
  }
  const namesakes = isWord ? lookup.foldersNamed(path) : lookup.anywhere(path, isFolder);
  if (namesakes.length > 0) {
    const found = theOne(namesakes.filter((each) => isWithin(near[0], each))) ?? theOne(namesakes);
    const base = found?.split('/').slice(0, -path.split('/').length).join('/') ?? '';
    return found === undefined ? undefined : { path: found, base, state: 'present' };
  }
  if (isWord) return undefined;
  const found = path.includes('/') ? (lookup.abbreviated(path) ?? underProjectName(path, lookup)) : undefined;
  if (found !== undefined) return { path: found, base: lookup.root, state: 'present' };
  return path.startsWith('../') ? fromPage(path, lookup, near) : missing(written, lookup, near[0], isTitle);
}

/** The only one, or the only one outside tests and examples. */
function theOne(paths: readonly string[]): string | undefined {
  const own =
    paths.length > 1 && paths.length < 20
      ? paths.filter((path) => !path.split('/').some(isAuxiliary))
      : paths;
  return own.length === 1 ? own[0] : undefined;
}

/** `tidebell/src/ring.c`, or an import path, where all before `src` is the repository itself. */
function underProjectName(path: string, lookup: Lookup): string | undefined {
  const parts = path.split('/');
  if (lookup.foldersNamed(parts[0]).length > 0 || parts[0] === 'src') return undefined;
  const rest = parts.slice(parts[0].includes('.', 1) ? 3 : 1);
  return rest.length > 1 ? lookup.at(lookup.root, rest.join('/')) : undefined;
}

function fromPage(path: string, lookup: Lookup, near: readonly string[]): Reading | undefined {
  const base = near.at(-1) ?? lookup.root;
  const full = resolvePath(base, path);
  return full === undefined ? undefined : { path: full, base, state: 'unsure' };
}

/** A path that is nowhere is gone if it starts in one of our folders, or names a file in our language. */
function missing(
  { path, isFolder, isAbsolute }: WrittenPath,
  lookup: Lookup,
  topic: string,
  isTitle: boolean,
): Reading | undefined {
  const [first, ...rest] = path.split('/');
  const starts = rest.length > 0 ? lookup.foldersNamed(first).map(folderOf) : [];
  const depthFrom = (base: string) => lookup.holderOf(childOf(base, path)).length - base.length;
  const base =
    [lookup.root, topic].find((each) => starts.includes(each)) ??
    starts.slice(0, 50).sort((a, b) => depthFrom(b) - depthFrom(a))[0] ??
    (rest.length > 0 ? lookup.root : topic);
  const isOurLanguage = isSource(path) && lookup.tree.uses(extensionOf(path));
  if (rest.length === 0 && !isFolder && !isOurLanguage) return undefined;

  const isSure =
    rest.length === 0
      ? isFolder
        ? isTitle
        : !isCommonName(path)
      : starts.includes(lookup.root)
        ? isFolder || extensionOf(path) !== '' || !looksLikeCall(path)
        : starts.length > 0
          ? isOurLanguage || isFolder
          : !isAbsolute && (isTitle || first === 'src') && (isOurLanguage || isFolder);
  const isUnseen = [base, ...starts.slice(0, 50)].some((each) => !lookup.isMissing(each, path));
  return { path: childOf(base, path), base, state: isSure && !isUnseen ? 'gone' : 'unsure' };
}

/** Files that any project has, and so may be the reader's; system headers; products such as Node.js. */
const isCommonName = (name: string) =>
  /^(index|main|mod|lib|app|build|setup|conf|config|conftest|settings|manage|__\w+__|types|utils)\.|\.(config|d|test|spec|min)\.|^[._]|\.h$|^([A-Z][a-z]+|[a-z\d]+)\.js$/.test(
    name,
  );

/** A route, a remote method, a branch or an import, whose first word only happens to be a folder here. */
const looksLikeCall = (path: string) =>
  /^(api|go|net|os|database|image|text|application|feature|fix|release|actions|docker)\/|\/(v\d+|list|call|get|read|set|create|update|delete)(\/|$)/.test(
    path,
  );
