import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { UserError } from '../common/user-error';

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

/** A command for the user to type, with its folder unless that is the current one. */
export function commandIn(dir: string, ...words: string[]): string {
  const folder = /^\.[\\/]?$/.test(dir) ? [] : [dir];
  const quoted = (word: string) =>
    /^[\p{L}\p{N}_.,:/\\=@+-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  return ['sad-planner', words[0], ...folder, ...words.slice(1)].map(quoted).join(' ');
}
