import * as vscode from 'vscode';
import type { Folder } from './sites/folder';

export interface Spot {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

/** Opens a file beside the panel, never over it. */
export function showPlace({ files }: Folder, { file, line, column = 1 }: Spot): Thenable<vscode.TextEditor> {
  const showsPanel = ({ activeTab }: vscode.TabGroup) => activeTab?.input instanceof vscode.TabInputWebview;
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const viewColumn =
    [activeTabGroup, ...all].find((group) => !showsPanel(group))?.viewColumn ?? vscode.ViewColumn.Beside;
  const cursor = new vscode.Position(line - 1, column - 1);
  return vscode.window.showTextDocument(files.uriOf(file), {
    viewColumn,
    selection: new vscode.Range(cursor, cursor),
  });
}
