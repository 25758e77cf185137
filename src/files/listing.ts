import { letOthersRun } from '../common/pacing';
import type { FileSystem, FolderEntry } from './file-system';
import { IgnoreRules } from './patterns/ignore-rules';
import { byPath, childOf, nameOf } from './paths';

export interface ListedFile {
  readonly path: string;
  /** Where its content is. It differs from `path` behind a link. */
  readonly real: string;
}

export const NEVER_SCANNED: ReadonlySet<string> = new Set(['node_modules', '.git']);

/** The ignore rules in a folder, given its entries and the rules that reach it, which a work tree's top may lack. */
export async function ignoreRulesIn(
  fileSystem: FileSystem,
  folder: string,
  entries: readonly FolderEntry[],
  above: IgnoreRules | undefined,
): Promise<IgnoreRules> {
  const has = (wanted: string) => entries.some(({ name }) => name === wanted);
  const read = (name: string) => fileSystem.read(childOf(folder, name)).catch(() => undefined);
  const rules =
    above ??
    (folder === '' ? await fileSystem.ignoreRulesAbove?.() : undefined) ??
    new IgnoreRules().with(has('.git') ? await read('.git/info/exclude') : '');
  return has('.gitignore') ? rules.with(await read('.gitignore')) : rules;
}

/**
 * Every file that git would not ignore, in reading order. Links come last, and no folder is entered twice.
 * The entries of folders are kept in `known`, so that the next listing need ask only for those taken out of it.
 */
export async function listFiles(
  fileSystem: FileSystem,
  known = new Map<string, Promise<FolderEntry[]>>(),
): Promise<{ files: ListedFile[]; folders: Set<string> }> {
  const files: ListedFile[] = [];
  const entered = new Set<string>();
  const links: { path: string; rules: IgnoreRules }[] = [];

  const entriesOf = (folder: string, isBehindLink: boolean) => {
    const entries =
      known.get(folder) ?? fileSystem.list(folder).then((all) => all.sort((a, b) => byPath(a.name, b.name)));
    if (!isBehindLink) known.set(folder, entries);
    return entries;
  };
  const walk = async (folder: string, realFolder: string, all: FolderEntry[], inParent?: IgnoreRules) => {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    await letOthersRun();
    const rules = await ignoreRulesIn(
      fileSystem,
      folder,
      all,
      all.some(({ name }) => name === '.git') ? undefined : inParent?.inside(nameOf(folder)),
    );
    const entries = all.filter(
      ({ name, kind }) => !NEVER_SCANNED.has(name) && !rules.ignores(name, kind === 'folder'),
    );
    const contents = await Promise.all(
      entries.flatMap(({ name, kind }) =>
        kind === 'folder' ? entriesOf(childOf(folder, name), folder !== realFolder) : [],
      ),
    );
    let next = 0;
    for (const { name, kind } of entries) {
      const path = childOf(folder, name);
      const real = folder === realFolder ? path : childOf(realFolder, name);
      if (kind === 'file') files.push({ path, real });
      else if (kind === 'folder') await walk(path, real, contents[next++], rules);
      else links.push({ path, rules });
    }
  };

  await walk('', '', await entriesOf('', false));
  for (const { path, rules } of links) {
    const target = await fileSystem.follow(path);
    // A link that leads out stays listed, so that reading it can say why it is refused.
    if (target?.kind !== 'folder') files.push({ path, real: target?.path ?? path });
    else if (!rules.ignores(nameOf(path), true))
      await walk(path, target.path, await entriesOf(path, true), rules);
  }
  return { files, folders: entered };
}
