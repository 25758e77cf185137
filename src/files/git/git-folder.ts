import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { decode } from '../encodings/encoding';
import { IgnoreRules } from '../patterns/ignore-rules';
import { LIMITS } from '../limits';
import { realPath } from '../system';

const statsOf = (path: string) => stat(path).catch(() => undefined);

export const exists = async (path: string): Promise<boolean> => (await statsOf(path)) !== undefined;

async function textOf(...path: string[]): Promise<string | undefined> {
  const stats = await statsOf(join(...path));
  if (!stats?.isFile() || stats.size > LIMITS.fileBytes) return undefined;
  const bytes = await readFile(join(...path)).catch(() => undefined);
  return bytes && decode(bytes).text;
}

/** A folder, then each one above it up to the top of its git repository. Outside one, the folder alone. */
export async function wayToTop(dir: string): Promise<string[]> {
  const start = await realPath(dir).catch(() => resolve(dir));
  const way = [start];
  for (let folder = start; !(await exists(join(folder, '.git'))); way.push(folder)) {
    if (dirname(folder) === folder) return [start];
    folder = dirname(folder);
  }
  return way;
}

/** The ignore rules that reach a folder from its repository and from the folders above it. */
export async function ignoreRulesAbove(dir: string): Promise<IgnoreRules> {
  const [top, ...below] = (await wayToTop(dir)).reverse();
  const gitFolder = await gitFolderOf(top);
  const ignoresCase = /^[ \t]*ignorecase[ \t]*=[ \t]*true/im.test((await textOf(gitFolder, 'config')) ?? '');
  const none = new IgnoreRules(ignoresCase);
  let rules = none.with(await textOf(gitFolder, 'info/exclude'));
  for (const folder of below) {
    rules = rules.with(await textOf(dirname(folder), '.gitignore'));
    // Whoever opens an ignored folder means to read it.
    if (rules.ignores(basename(folder), true)) return none;
    rules = rules.inside(basename(folder));
  }
  return rules;
}

/** In a worktree or a submodule, `.git` is a file that says where git's folder is. */
async function ownFolderOf(top: string): Promise<string> {
  const pointer = /^gitdir:(.*)/.exec((await textOf(top, '.git')) ?? '')?.[1];
  return resolve(top, pointer?.trim() ?? '.git');
}

async function gitFolderOf(top: string): Promise<string> {
  const own = await ownFolderOf(top);
  return resolve(own, (await textOf(own, 'commondir'))?.trim() ?? '.');
}

/** Changes whenever `HEAD` moves, and takes no process to tell. */
export async function stampOfHead(dir: string): Promise<string> {
  const top = (await wayToTop(dir)).at(-1) as string;
  const [own, common] = [await ownFolderOf(top), await gitFolderOf(top)];
  const head = (await textOf(own, 'HEAD')) ?? '';
  const branch = /^ref: (refs\/.*)/.exec(head)?.[1];
  const tables = [
    join(common, 'packed-refs'),
    join(own, 'reftable/tables.list'),
    join(common, 'reftable/tables.list'),
    join(common, 'shallow'),
  ];
  const times = await Promise.all(tables.map(async (path) => (await statsOf(path))?.mtimeMs));
  return [head, branch && (await textOf(common, branch)), ...times].join();
}
