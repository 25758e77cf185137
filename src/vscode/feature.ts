import * as vscode from 'vscode';
import type { FileChange } from '../files/file-system';
import { ancestorsOf } from '../files/paths';
import { messageOf, UserError } from '../common/user-error';
import type { Folder } from './folder';
import type { Sites } from './sites';
import type { Store } from './store';

/** What every feature may use. */
export interface Services {
  readonly sites: Sites;
  readonly store: Store;
  readonly log: vscode.LogOutputChannel;
  readonly extensionUri: vscode.Uri;
}

export type Feature = (services: Services) => vscode.Disposable[];

/** The files in which a section can be declared or named. */
export const DECLARING_FILES: vscode.DocumentSelector = [
  { scheme: 'file', language: 'markdown' },
  { scheme: 'file', pattern: '**/{*.mdx,*.MDX,sad.yaml,sad-plan.yaml}' },
];

/** Notifications turn `[text](command:…)` into a link. A zero-width space keeps users' text from doing so. */
export const inert = (text: string): string => text.replaceAll('](', ']\u200B(');

/** Labels turn `$(name)` into an icon. */
export const withoutIcons = (text: string): string => text.replaceAll('$(', '$\u200B(');

export const inform = <T extends string>(text: string, ...actions: T[]): Thenable<T | undefined> =>
  vscode.window.showInformationMessage(inert(text), ...actions);

export const run = (command: string, ...args: unknown[]): Thenable<unknown> =>
  vscode.commands.executeCommand(`sadPlanner.${command}`, ...args);

/** Registers a command. A refusal is shown as it is; a fault of ours goes to the log too. */
export function command<A extends unknown[]>(
  { log }: Services,
  name: string,
  action: (...args: A) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`sadPlanner.${name}`, async (...args: A) => {
    try {
      await action(...args);
    } catch (error) {
      if (error instanceof UserError) return void vscode.window.showWarningMessage(inert(error.message));
      log.error(error as Error);
      void vscode.window
        .showErrorMessage(inert(`SAD Planner failed: ${messageOf(error)}`), 'Show log')
        .then((choice) => choice && log.show());
    }
  });
}

/** Writes files and takes the result in at once, without waiting for the file watcher. */
export async function write(
  { sites }: Services,
  folder: Folder,
  changes: readonly FileChange[],
  asOneEdit = false,
): Promise<void> {
  try {
    if (asOneEdit) await folder.files.writeAsOneEdit(changes);
    else for (const change of changes) await folder.files.write(change);
  } finally {
    folder.wake();
    for (const { path, before } of changes) {
      if (before === undefined) for (const each of ancestorsOf(path).slice(0, -1)) folder.madeOrDeleted(each);
      folder.changed(path);
    }
    await sites.refresh();
  }
}

/** Runs a search under a notification with Cancel. */
export function withCancel<T>(title: string, work: (signal: AbortSignal) => Promise<T>): Thenable<T> {
  const options = { location: vscode.ProgressLocation.Notification, title: inert(title), cancellable: true };
  return vscode.window.withProgress(options, (_, token) => {
    const stop = new AbortController();
    token.onCancellationRequested(() => stop.abort());
    return work(stop.signal);
  });
}
