import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../support/files';

export const execute = vscode.commands.executeCommand;
export const [first, second] = vscode.workspace.workspaceFolders.map(({ uri }) => uri.fsPath);
export const extension = vscode.extensions.getExtension('sad-planner.sad-planner');

export const leaveResult = (result) => writeFileSync(join(first, '../result.json'), JSON.stringify(result));

export async function show(path) {
  return (await vscode.window.showTextDocument(vscode.Uri.file(path), { viewColumn: vscode.ViewColumn.One }))
    .document;
}

/** The place just inside the first occurrence of a text. */
export const placeOf = (document, text) => document.positionAt(document.getText().indexOf(text) + 1);

/** Edits a buffer and leaves it unsaved. */
export function replace(document, text, replacement) {
  const start = document.getText().indexOf(text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + text.length)),
    replacement,
  );
  return vscode.workspace.applyEdit(edit);
}

/** The lines of the extension's output channel that match. */
export async function logged(pattern) {
  const find = () =>
    vscode.workspace.textDocuments.find(
      ({ uri }) => uri.scheme === 'output' && uri.path.includes('SAD Planner'),
    );
  if (!find()) await execute('sadPlanner.showLog');
  return eventually(() =>
    find()
      .getText()
      .split('\n')
      .filter((line) => pattern.test(line)),
  );
}
