import { posix } from 'node:path';
import { git, linesOf } from '../git';
import { barePath, webLink, withoutExtension } from '../spelling';
import type { Token } from './tokens';

const SOURCES =
  'rs go py pyi js jsx mjs cjs ts tsx mts java kt cs c h cc cpp hpp rb php swift scala vue svelte'.split(' ');
const OTHER_CODE = 'sql proto sh toml yml yaml gradle kts csproj gemspec cmake'.split(' ');
const NOT_OURS = ['*.min.js', '*public/*.js', '*dist/*.js', 'vendor/*', '*/vendor/*', '*node_modules/*'];
const CODE_FILES = [
  ...[...SOURCES, ...OTHER_CODE].map((extension) => `*.${extension}`),
  ...['package.json', 'composer.json', 'pom.xml', 'go.mod', 'CMakeLists.txt'].map((name) => `*${name}`),
  ...NOT_OURS.map((pattern) => `:!${pattern}`),
];

export const isSource = (file: string) => SOURCES.includes(posix.extname(file).slice(1));

export function* foldersAbove(path: string) {
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
    yield path.slice(0, end);
}

/** What a repository held in one commit. */
export class Snapshot {
  readonly files: readonly string[];
  /** Files and folders. */
  readonly paths: readonly string[];

  constructor(
    private readonly clone: string,
    private readonly commit: string,
  ) {
    this.files = git(clone, 'ls-tree', '-r', '-z', '--name-only', commit).split('\0').filter(Boolean);
    this.paths = [...new Set(this.files.flatMap((file) => [file, ...foldersAbove(file)]))];
  }

  /** Where a path on a page leads. It may leave out the file's extension, as imports and site links do. */
  resolve({ text, isLink }: Token, page: string): string | undefined {
    const bare = barePath(text);
    const beside = posix.join(posix.dirname(page), text).replace(/\/$/, '');
    const isAt = (place: string, path: string) => path === place || withoutExtension(path) === place;
    if (webLink(text)) return this.paths.find((path) => path === bare);
    if (text.startsWith('/')) return this.paths.find((path) => isAt(bare, path));
    if (isLink) return this.paths.find((path) => isAt(beside, path));
    return (
      this.paths.find((path) => path === bare || path === beside) ??
      this.paths.find((path) =>
        [path, withoutExtension(path)].some((each) => `/${each}`.endsWith(`/${bare}`)),
      )
    );
  }

  /** The words that stand in some code file, be it in a comment. A hyphen and an underscore count as one. */
  wordsInCode(words: readonly string[]): Set<string> {
    const found = new Set(this.grep(words, '-o').map(underscored));
    return new Set(words.filter((word) => found.has(underscored(word))));
  }

  linesInCode(words: readonly string[]): string[] {
    return this.grep(words);
  }

  private grep(words: readonly string[], ...options: string[]): string[] {
    if (words.length === 0) return [];
    const longestFirst = [...new Set(words)].sort((a, b) => b.length - a.length);
    const choice = longestFirst.join('|').replaceAll('.', '\\.').replace(/[-_]/g, '[-_]');
    try {
      return linesOf(
        git(this.clone, 'grep', '-IhP', ...options, `\\b(?:${choice})\\b`, this.commit, '--', ...CODE_FILES),
      );
    } catch (error) {
      if ((error as { status?: number }).status === 1) return [];
      throw error;
    }
  }
}

export const underscored = (word: string) => word.replaceAll('-', '_');
