import ignore, { type Ignore } from 'ignore';
import { breathe } from '../common/breathe';
import type { FileSystem } from './file-system';
import { byPath, childOf, relativeTo } from './paths';

export interface ListedFile {
  readonly path: string;
  /** Where its content is. It differs from `path` behind a link. */
  readonly real: string;
}

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const NEVER_SCANNED = new Set(['node_modules', '.git']);

/** Every file that git would not ignore, in reading order. Links come last, and no folder is entered twice. */
export async function listFiles(
  fileSystem: FileSystem,
): Promise<{ files: ListedFile[]; folders: Set<string> }> {
  const files: ListedFile[] = [];
  const entered = new Set<string>();
  const links: { path: string; ignores: readonly IgnoreFile[] }[] = [];

  const rulesFrom = async (file: string, folder: string): Promise<IgnoreFile[]> => {
    const text = await fileSystem.read(file).catch(() => undefined);
    return text ? [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }] : [];
  };
  const walk = async (folder: string, realFolder: string, inherited: readonly IgnoreFile[]) => {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    const entries = (await fileSystem.list(folder)).sort((a, b) => byPath(a.name, b.name));
    const hasRules = entries.some(({ name }) => name === '.gitignore');
    const ignores = hasRules
      ? [...(await rulesFrom(childOf(folder, '.gitignore'), folder)), ...inherited]
      : inherited;
    for (const { name, kind } of entries) {
      await breathe();
      const [path, real] = [childOf(folder, name), childOf(realFolder, name)];
      if (NEVER_SCANNED.has(name) || isIgnored(kind === 'folder' ? `${path}/` : path, ignores)) continue;
      if (kind === 'file') files.push({ path, real });
      else if (kind === 'folder') await walk(path, real, ignores);
      else links.push({ path, ignores });
    }
  };

  await walk('', '', await rulesFrom('.git/info/exclude', ''));
  for (const { path, ignores } of links) {
    const target = await fileSystem.follow(path);
    // A link that leads out stays listed, so that reading it can say why it is refused.
    if (target?.kind !== 'folder') files.push({ path, real: target?.path ?? path });
    else if (!isIgnored(`${path}/`, ignores)) await walk(path, target.path, ignores);
  }
  return { files, folders: entered };
}

/** As in git, the nearest file with a matching rule decides. */
function isIgnored(path: string, nearestFirst: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of nearestFirst) {
    const { ignored, unignored } = rules.test(relativeTo(folder, path));
    if (ignored || unignored) return ignored;
  }
  return false;
}
