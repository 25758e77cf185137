import { isDocsFolder } from '../../content/page-kinds';
import type { FileSystem } from '../../files/file-system';
import { NEVER_SCANNED } from '../../files/listing';
import { byPath, childOf, isWithin } from '../../files/paths';
import { isPage } from '../../markup/markups';

/**
 * The pages at the top, in folders of documents and at the path that the user gave, whatever git's rules say.
 * Teams do commit a SAD that a rule such as `*.md` covers.
 */
export async function pagesDespiteRules(
  fileSystem: FileSystem,
  docs: string | undefined,
  folder = '',
): Promise<string[]> {
  const paths: string[] = [];
  const entries = await fileSystem.list(folder);
  const isAskedFor = docs !== undefined && isWithin(folder, docs);
  if (folder !== '' && !isAskedFor && entries.some(({ name }) => name === '.git')) return [];
  for (const { name, kind } of entries) {
    const path = childOf(folder, name);
    const isWanted = docs === undefined || isWithin(docs, path);
    const leadsOn = docs === undefined ? isDocsFolder(name) : isWanted || isWithin(path, docs);
    if (kind === 'file' && isWanted && isPage(path)) paths.push(path);
    if (kind === 'folder' && leadsOn && !NEVER_SCANNED.has(name))
      paths.push(...(await pagesDespiteRules(fileSystem, docs, path)));
  }
  return paths.sort(byPath);
}
