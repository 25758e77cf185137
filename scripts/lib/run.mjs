import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to its end and throws if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? status}`);
}

/** Runs npm with its output on standard error, which leaves standard output to the caller. */
export function npm(args, options = {}) {
  run('npm', args, { stdio: ['ignore', 2, 2], shell: process.platform === 'win32', ...options });
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A failed step has already printed its own output, which a stack trace of ours would only bury. */
export function explainFailures() {
  process.on('uncaughtException', (error) => {
    console.error(error.message);
    process.exit(1);
  });
}
