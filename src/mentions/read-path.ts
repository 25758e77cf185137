import { childOf, folderOf, isWithin, nameOf, resolvePath } from '../files/paths';
import type { Lookup } from './lookup';
import type { ResolvedPath } from './mention';
import { extensionOf, isAuxiliary, isProgram, isScaffolding, isSource } from '../repository/file-names';
import type { Passage } from './passages';
import { parsePath, type WrittenPath } from './written-path';

/** The folders, beside the root, from which a path may run. */
export interface Surroundings {
  readonly topic: string;
  readonly page?: string;
  /** A heading is about it. */
  readonly isTitle?: boolean;
}

const MOST_NAMESAKES = 50;

/** The folder under discussion: the last that the words before a passage name. */
export function folderUnderDiscussion({ headings, leadIn }: Passage, lookup: Lookup): string {
  let topic = lookup.root;
  for (const { text } of [...headings, leadIn].flatMap((block) => block?.spans?.slice(-5) ?? [])) {
    const path = parsePath(text)?.path;
    if (path === undefined) continue;
    const found = lookup.at(lookup.root, path) ?? lookup.at(topic, path) ?? theOne(lookup.foldersNamed(path));
    if (found !== undefined && lookup.tree.isFolder(found)) topic = found;
  }
  return topic;
}

/** What a path means where nothing states its folder. Nothing if it could be several things, or is no path at all. */
export function readPath(
  written: WrittenPath,
  lookup: Lookup,
  around: Surroundings,
): ResolvedPath | undefined {
  const { path, isFolder, isAbsolute } = written;
  const { topic, page = topic } = around;
  const isWord = !isFolder && !/[/.]/.test(path);
  if (isAbsolute && !isSource(path) && !path.startsWith('src/')) return undefined;
  for (const base of isWord ? [topic, lookup.root] : [lookup.root, topic, page, '']) {
    const found = lookup.at(base, path, isFolder || isWord);
    if (found !== undefined) return { path: found, base, state: 'present' };
  }

  const namesakes = isWord ? lookup.foldersNamed(path) : lookup.anywhere(path, isFolder);
  if (isWord || namesakes.length > 0) {
    const found = theOne(namesakes.filter((each) => isWithin(topic, each))) ?? theOne(namesakes);
    return found === undefined
      ? undefined
      : { path: found, base: path.split('/').reduce(folderOf, found), state: 'present' };
  }
  const found = path.includes('/')
    ? LOOSE_READINGS.map((read) => read(path, lookup)).find(Boolean)
    : undefined;
  if (found) return { path: found, base: lookup.root, state: 'present' };
  if (!path.startsWith('../')) return readMissing(written, lookup, around);
  const fromPage = resolvePath(page, path);
  return fromPage === undefined ? undefined : { path: fromPage, base: page, state: 'unsure' };
}

/** The only one, or the only one outside tests and examples. */
function theOne(paths: readonly string[]): string | undefined {
  const own =
    paths.length > 1
      ? paths.slice(0, MOST_NAMESAKES).filter((path) => !path.split('/').some(isAuxiliary))
      : paths;
  return own.length === 1 ? own[0] : undefined;
}

type LooseReading = (path: string, lookup: Lookup) => string | undefined;

/** `tidebell/src/ring.c`, or an import path, where all before `src` is the repository itself. */
const underProjectName: LooseReading = (path, lookup) => {
  const parts = path.split('/');
  if (parts[0] === 'src' || lookup.foldersNamed(parts[0]).length > 0) return undefined;
  const rest = parts.slice(parts[0].includes('.', 1) ? 3 : 1);
  return rest.length > 1 ? lookup.at(lookup.root, rest.join('/')) : undefined;
};

/** `pkg/ring.Buffer`, or `io/load.py/save.py`: what follows the file or the package is not a path. */
const beforeSymbol: LooseReading = (path, lookup) => {
  const file = isSource(folderOf(path)) ? folderOf(path) : undefined;
  const [, owner, symbol] = /^(.*\/[^./]+)(\.\w+)[^/]*$/.exec(path) ?? [];
  const isSymbol =
    symbol &&
    !isSource(path) &&
    !lookup.tree.names.uses(extensionOf(path)) &&
    !/^\.[a-z\d]{1,4}$/.test(symbol);
  const start = file ?? (isSymbol ? owner : undefined);
  return start && lookup.anywhere(start).at(0);
};

const LOOSE_READINGS: readonly LooseReading[] = [
  (path, lookup) => lookup.abbreviated(path),
  underProjectName,
  beforeSymbol,
];

/** A path that is nowhere is gone if it starts in one of our folders, or names a file in our language. */
function readMissing(
  written: WrittenPath,
  lookup: Lookup,
  { topic, isTitle = false }: Surroundings,
): ResolvedPath | undefined {
  const { path, isFolder, isAbsolute } = written;
  const isOurLanguage = isProgram(path) && lookup.tree.names.uses(extensionOf(path));
  const reading = (base: string, isSure: boolean, isLikely = false): ResolvedPath => {
    const isMissing = lookup.isMissing(base, path);
    const needsCompany = isMissing && !isSure && isLikely;
    return {
      path: childOf(base, path),
      base,
      state: isMissing && isSure ? 'gone' : 'unsure',
      ...(needsCompany && { needsCompany }),
    };
  };
  if (!path.includes('/')) {
    if (isFolder) return reading(topic, isTitle);
    return isOurLanguage ? reading(topic, isTitle && !isCommonName(path), !isCommonName(path)) : undefined;
  }

  const [first] = path.split('/');
  const starts = lookup
    .foldersNamed(first)
    // `Tidebell/` beside a package `tidebell` is a folder of the running product.
    .filter((folder) => nameOf(folder) === first || folderOf(folder) === lookup.root)
    .slice(0, MOST_NAMESAKES)
    .map(folderOf);
  if (starts.includes(lookup.root))
    return reading(lookup.root, isFolder || extensionOf(path) !== '' || isLikeFolder(path, lookup));
  if (starts.length === 0) {
    const isOurs =
      isTitle ||
      first === 'src' ||
      (isOurLanguage && lookup.anywhere(nameOf(path)).length === 1 && !isCommonName(nameOf(path)));
    return reading(
      lookup.root,
      isOurs && !isAbsolute && (isOurLanguage || isFolder),
      isOurLanguage && !isAbsolute && !path.endsWith('.h'),
    );
  }
  const reach = (base: string) => lookup.holderOf(childOf(base, path)).length - base.length;
  const base = starts.includes(topic) ? topic : starts.sort((a, b) => reach(b) - reach(a))[0];
  const isPlain = isOurLanguage || isFolder || first === 'src';
  return reading(base, isPlain && starts.every((start) => lookup.isMissing(start, path)));
}

/** Files that any project has, and so may be the reader's; system headers; products such as Node.js. */
const isCommonName = (name: string) =>
  /^(index|main|mod|lib|app|build|setup|conf|config|conftest|settings|manage|__\w+__|types|utils|page|route|layout)\.|\.(config|d|test|spec|min)\.|^[._]|\.h$|^([A-Z][a-z]+|[a-z\d]+)\.js$/.test(
    name,
  );

/** Routes, remote methods, branches and imports, whose first word only happens to be a folder here. */
const NO_FOLDER =
  /^(api|go|net|os|database|image|text|application|feature|fix|release|actions|docker|docs?|tests?)\/[^/]*$|^api\/|\/(v\d+|list|call|get|read|set|create|update|delete)(\/|$)/;

/** For a path that has no extension and no slash at its end. `ring-api/impl` lists two modules, as the first keeps all in `src`. */
function isLikeFolder(path: string, lookup: Lookup): boolean {
  const [first, second] = path.split('/');
  const isModule = lookup.tree.isFolder(childOf(lookup.root, `${first}/src/main`));
  return !NO_FOLDER.test(path) && (!isModule || isScaffolding(second));
}
