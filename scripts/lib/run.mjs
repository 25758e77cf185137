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

export const isWindows = process.platform === 'win32';

/** A program that is a script on Windows, as `npm` and `code` are, runs there only through the shell. */
export const throughShell = (program, args, options) =>
  isWindows
    ? [
        [/\s/.test(program) ? `"${program}"` : program, ...args.map((arg) => `"${arg}"`)].join(' '),
        [],
        { ...options, shell: true },
      ]
    : [program, args, options];

/** Runs npm with its output on standard error, which leaves standard output to the caller. */
export function npm(args, options = {}) {
  run(...throughShell('npm', args, { stdio: ['ignore', 2, 2], ...options }));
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
