import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderWith } from './files';

const SETTINGS = [
  'user.name=Test',
  'user.email=test@example.invalid',
  'commit.gpgSign=false',
  'core.autocrlf=false',
  'init.defaultBranch=main',
];

/** Every commit is made on this day. */
export const DAY = '2025-03-02';

export const git = (folder, ...args) =>
  execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), '-C', folder, ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, GIT_AUTHOR_DATE: `${DAY}T12:00:00Z`, GIT_COMMITTER_DATE: `${DAY}T12:00:00Z` },
  }).trim();

/** Writes files. `null` deletes a file or a folder. */
export function change(folder, files) {
  for (const [path, text] of Object.entries<string | null>(files)) {
    if (text === null) rmSync(join(folder, path), { recursive: true });
    else {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
  }
}

/** Commits these changes and all others, and gives the commit's id. */
export function commit(folder, files = {}) {
  change(folder, files);
  git(folder, 'add', '-A');
  git(folder, 'commit', '-q', '--allow-empty', '-m', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

/** A repository with one commit for each set of changes. */
export function repositoryWith(...commits) {
  const folder = folderWith({});
  git(folder, 'init', '-q');
  for (const files of commits) commit(folder, files);
  return folder;
}
