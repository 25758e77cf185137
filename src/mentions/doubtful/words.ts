import { groupBy } from '../../common/groups';
import { nameOf, folderOf } from '../../files/paths';
import { extensionOf, isSource, isDistinctName, isFileType } from '../../repository/file-names';
import { pathLikeWordsOf } from '../forms/bare-paths';
import { spansOf, occurrenceOf, leads } from '../forms/form';
import type { Occurrence } from '../mention';
import { folderUnderDiscussion } from '../read-path';
import { parsePath, type WrittenPath } from '../written-path';
import type { DoubtContext, Doubt, DoubtfulForm } from './doubt';

const looksLikePath = ({ path, isFolder, isAbsolute }: WrittenPath) =>
  isFolder ||
  isAbsolute ||
  path.includes('/') ||
  /^\.[a-z]/.test(extensionOf(path)) ||
  /^\.\w[\w.-]+$/.test(path);

function doubtOf(
  occurrence: Occurrence,
  parsed: WrittenPath,
  topic: string,
  { lookup, startsPathsWithSlash }: DoubtContext,
): Doubt | undefined {
  const { path, isFolder, isAbsolute } = parsed;
  if (isAbsolute && !startsPathsWithSlash && !isSource(path)) return undefined;
  const page = folderOf(lookup.pathOfPage(occurrence.file));
  const bases = isAbsolute ? [lookup.root, ''] : [lookup.root, topic, page, ''];
  if (bases.some((base) => lookup.at(base, path, isFolder) !== undefined)) return undefined;
  if (!isAbsolute && lookup.anywhere(path, isFolder).length > 0) return undefined;
  return {
    ...occurrence,
    written: parsed.written,
    path,
    isFolder,
    bases,
    mayBeShort: !isAbsolute,
    style: 'path',
  };
}

/** `kiln.config.json` or `tests/data`: in code marks, but with no sign of being ours. */
export const markedWords: DoubtfulForm = function* (passage, context) {
  const topic = folderUnderDiscussion(passage, context.lookup);
  for (const [block, span] of spansOf(passage, 'code', 'role')) {
    const parsed = parsePath(span.text.replace(/(?<=\/)\*\*?$/, ''));
    const doubt =
      parsed && looksLikePath(parsed) && doubtOf(occurrenceOf(block, span), parsed, topic, context);
    if (doubt) yield doubt;
  }
};

/** A path in prose, a diagram or a command. In a listing only one from the root counts, as others are the example's own. */
export const unmarkedWords: DoubtfulForm = function* ({ blocks }, context) {
  const { root } = context.lookup;
  for (const block of blocks) {
    const links = new Set(
      block.spans?.flatMap(({ text }) => (text.split(/\s+/).length > 1 ? [] : [text, nameOf(text)])),
    );
    for (const { text: word, line, column } of pathLikeWordsOf(block)) {
      const text = /^\[([^[\]]+)\]$/.exec(word)?.[1] ?? word;
      const hasFolder = /\w\/\w/.test(text);
      const isFile = isSource(text)
        ? hasFolder || isDistinctName(text)
        : hasFolder && isFileType(extensionOf(text));
      const isFolder = hasFolder && (text.endsWith('/') || /^\.\/|\/.*\//.test(text));
      const parsed = (isFile || isFolder) && !links.has(text) ? parsePath(text) : undefined;
      const doubt =
        parsed &&
        !parsed.isAbsolute &&
        doubtOf({ file: block.file, line, column, written: text }, parsed, root, context);
      if (doubt)
        yield block.kind === 'code' || !isFile ? { ...doubt, bases: [root], mayBeShort: false } : doubt;
    }
  }
};

const LEAST_LISTED_FOLDERS = 3;

/** A plain word that heads an item, where the items beside it are headed by the folders of one parent. */
export const listedFolders: DoubtfulForm = function* (passage, { lookup }) {
  const folders = passage.mentions.filter(
    ({ state, written, path }) =>
      state === 'present' && written === nameOf(path) && lookup.tree.isFolder(path),
  );
  const bases = [...groupBy(folders, ({ path }) => folderOf(path))].flatMap(([parent, { length }]) =>
    length >= LEAST_LISTED_FOLDERS ? parent : [],
  );
  for (const [block, span] of bases.length > 0 ? spansOf(passage, 'code') : []) {
    const isWord = /^[\w-]+$/.test(span.text) && leads(block, span);
    if (isWord && bases.every((base) => lookup.at(base, span.text) === undefined))
      yield { ...occurrenceOf(block, span), path: span.text, isFolder: true, bases, style: 'path' };
  }
};
