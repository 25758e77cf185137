import { stat } from 'node:fs/promises';
import { resolve, sep } from 'node:path';
import { UserError } from '../common/user-error';
import { commandFor, type CommandName } from '../model/command-line';

export async function assertFolder(dir: string): Promise<void> {
  const stats = await stat(dir).catch(() => undefined);
  if (stats?.isDirectory()) return;
  throw new UserError(
    `${dir} ${stats ? 'is a file' : 'does not exist'}. Give the folder that holds the documents.`,
  );
}

/** "this folder" for `.`, which would read as a full stop. */
export const nameOfFolder = (dir: string): string =>
  /^\.[\\/]?$/.test(dir) ? 'this folder' : /^[.\\/]+$/.test(dir) ? resolve(dir) : dir;

/** A folder as a printed command gives it. Windows takes forward slashes too, and no shell there misreads them. */
export const forCommand = (path: string): string => path.replaceAll(sep, '/');

/** A command on a folder that holds no SAD yet. It names the folder unless that is the current one. */
export const commandIn = (dir: string, name: CommandName, ...flags: string[]): string =>
  commandFor({ invocation: { dir: /^\.[\\/]?$/.test(dir) ? undefined : forCommand(dir) } }, name, [], flags);
