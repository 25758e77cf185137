import * as vscode from 'vscode';
import { messageOf } from '../common/user-error';
import type { FileChange } from '../files/file-system';
import { CONFIG_FILE, nameOf } from '../files/paths';
import { inform, type Services } from './feature';
import type { Folder } from './sads/folder';
import { takeBack } from './writing';

export const describeKept = (changes: readonly FileChange[]): string =>
  `The set-up is now in ${changes.find(({ path }) => nameOf(path) === CONFIG_FILE)?.path}.`;

/** Says what was written, and offers to open the last of the files and to undo all. */
export function informOfWrite(
  { workspaceSads }: Services,
  folder: Folder,
  changes: readonly FileChange[],
  message: string,
): void {
  const last = changes.at(-1);
  void inform(message, ...(last ? ['Open', 'Undo'] : [])).then(async (choice) => {
    if (last && choice === 'Open') await vscode.window.showTextDocument(folder.files.uriOf(last.path));
    if (choice === 'Undo')
      await takeBack(workspaceSads, folder, changes).catch((error) => void inform(messageOf(error)));
  });
}
