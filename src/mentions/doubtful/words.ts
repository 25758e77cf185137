import { nameOf, folderOf } from '../../files/paths';
import { extensionOf, isSource, isDistinctName, isFileType } from '../../repository/file-names';
import { pathLikeWordsOf } from '../forms/bare-paths';
import { spansOf, occurrenceOf } from '../forms/form';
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
