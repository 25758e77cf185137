import type { FileChange, FileSystem } from '../files/file-system';
import { childOf, CONFIG_FILE } from '../files/paths';
import { Revision } from '../format/revision';
import { quoted } from '../format/yaml/edit';
import { isBlank } from '../format/yaml/tree';

/** Adds a path or a name to `code.ignore` in the `sad.yaml` of this folder. */
export async function draftIgnore(
  fileSystem: FileSystem,
  folder: string,
  path: string,
): Promise<FileChange[]> {
  const config = await Revision.open(fileSystem, childOf(folder, CONFIG_FILE));
  const ignore = config.get(['code', 'ignore']);
  if (ignore?.kind === 'list') config.set(['code', 'ignore', ignore.items.length], quoted(path));
  else {
    const kept = ignore?.kind === 'scalar' && !isBlank(ignore) ? [ignore.text] : [];
    config.set(['code', 'ignore'], `[${[...kept, path].map(quoted).join(', ')}]`);
  }
  return config.changes;
}
