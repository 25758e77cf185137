import { letOthersRun } from '../../common/pacing';
import { GitFailure } from '../../files/git/git';
import { isBorrowed } from '../file-names';
import { remembered } from '../history/answers';
import { History } from '../history/history';
import { isDocument, isCommentLine, declaresNames, patternOfNames } from './declared-names';

/** PCRE refuses a much longer pattern. */
const NAMES_PER_PATTERN = 400;

/** Those of these names that today's code holds, outside its comments and documents. */
export const namesInUse = remembered(async (history, names) => {
  const wanted = new Set(names);
  const inUse = new Map<string, true>();
  const read = (path: string, line: string) => {
    if (isDocument(path) || isCommentLine(line)) return;
    for (const word of wordsIn(line)) if (wanted.has(word)) inUse.set(word, true);
  };
  // Git searches only the files that it tracks.
  const added = history.uncommitted.changes.filter(
    ({ kind, path }) => kind === 'added' && declaresNames(path),
  );
  for await (const [{ path }, text] of history.texts(added))
    for (const line of text.split('\n')) read(path, line);

  const patterns = [];
  for (let start = 0; start < names.length; start += NAMES_PER_PATTERN)
    patterns.push(patternOfNames(names.slice(start, start + NAMES_PER_PATTERN)));
  await search(history, ['--perl-regexp'], patterns, read).catch((error: unknown) => {
    // Git can be built without PCRE. Its own search is slower.
    if (!(error instanceof GitFailure) || error.isTimeOut) throw error;
    return search(history, ['--fixed-strings', '--word-regexp'], names, read);
  });
  return inUse;
});

/** Each word, and each run of words that a package's name could be. */
export function wordsIn(text: string): string[] {
  const words: string[] = [];
  for (const run of text.match(/@?\w+(?:[./-]\w+){0,12}/g) ?? []) {
    const parts = run.split(/([@./-])/);
    for (let from = 0; from < parts.length; from += 2)
      for (let to = from, word = parts[from]; to < parts.length; to += 2, word += parts[to - 1] + parts[to])
        words.push(word);
  }
  return words;
}

async function search(
  { git, fileSystem: { commit }, options }: History,
  flags: readonly string[],
  patterns: readonly string[],
  read: (path: string, line: string) => void,
): Promise<void> {
  const args = [...flags, '-I', '-z', '-f', '-', ...(commit ? [commit] : []), '--'];
  const input = `${patterns.join('\n')}\n`;
  for await (const hits of git.records('grep', args, { ...options, input, allowedExits: [1] }, '\n')) {
    for (const hit of hits) {
      await letOthersRun();
      const end = hit.indexOf('\0');
      const path = hit.slice(commit ? commit.length + 1 : 0, end);
      if (end > 0 && !isBorrowed(path)) read(path, hit.slice(end + 1));
    }
  }
}
