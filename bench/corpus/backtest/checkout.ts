import { existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cloneOf } from './cases';
import { git } from './git';

/** A clone may lack its largest files. Each stands as an empty one, so that a path to it still leads somewhere. */
function writeFiles(checkout: string): void {
  git(checkout, 'read-tree', 'HEAD');
  try {
    git(
      checkout,
      '-c',
      'filter.lfs.process=',
      '-c',
      'filter.lfs.required=false',
      'checkout-index',
      '--all',
      '--index',
    );
  } catch (error) {
    if (!/unable to read sha1 file/.test((error as Error).message)) throw error;
    for (const file of git(checkout, 'ls-files', '-z', '--deleted').split('\0').filter(Boolean))
      writeFileSync(join(checkout, file), '');
    git(checkout, 'update-index', '-q', '--refresh');
  }
}

/**
 * The repository as it was just before a commit, kept under FOLDER/.backtest. It borrows the clone's objects
 * and has no ref but its detached HEAD, so nothing leads to what came later.
 */
export function checkoutBefore(folder: string, name: string, commit: string): string {
  const checkout = resolve(cloneOf(join(folder, '.backtest'), name), commit.slice(0, 12), name.split('/')[1]);
  if (existsSync(checkout)) return checkout;
  const clone = cloneOf(folder, name);
  const parent = git(clone, 'rev-parse', `${commit}^`).trim();
  const objects = git(clone, 'rev-parse', '--path-format=absolute', '--git-path', 'objects');
  mkdirSync(dirname(checkout), { recursive: true });
  // A checkout gets its name only once it is whole.
  const draft = mkdtempSync(`${checkout}-`);
  git(draft, 'init', '--quiet', '--template=');
  writeFileSync(join(draft, '.git/objects/info/alternates'), objects);
  git(draft, 'remote', 'add', 'origin', `https://github.com/${name}`);
  git(draft, 'update-ref', '--no-deref', 'HEAD', parent);
  writeFiles(draft);
  renameSync(draft, checkout);
  return checkout;
}
