import { realpath, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { Disk } from './disk';
import { CONFIG_FILE } from './paths';
import type { Repository } from './repository';

const exists = (path: string) =>
  stat(path).then(
    () => true,
    () => false,
  );

/** A folder, then each one above it up to the top of its git repository. Outside one, the folder alone. */
async function wayToTop(dir: string): Promise<string[]> {
  const start = await realpath(dir).catch(() => resolve(dir));
  const way = [start];
  for (let folder = start; !(await exists(join(folder, '.git'))); way.push(folder)) {
    if (dirname(folder) === folder) return [start];
    folder = dirname(folder);
  }
  return way;
}

export async function repositoryAround(dir: string): Promise<Repository> {
  const way = await wayToTop(dir);
  const top = way[way.length - 1];
  return { fileSystem: new Disk(top), folder: relative(top, way[0]).replaceAll(sep, '/') };
}

/** The way to the nearest `sad.yaml` above the current folder, within its repository. */
export async function folderOfConfigAbove(): Promise<string | undefined> {
  const [here, ...above] = await wayToTop('.');
  for (const folder of above) if (await exists(join(folder, CONFIG_FILE))) return relative(here, folder);
  return undefined;
}
