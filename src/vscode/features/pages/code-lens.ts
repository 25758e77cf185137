import * as vscode from 'vscode';
import { anchorsOfCurrent } from '../../current-anchors';
import { withoutIcons, type Feature } from '../../feature';
import { settingsFor } from '../../settings';
import { tasksOf } from '../../tasks';

export const codeLens: Feature = ({ store }) => [
  vscode.languages.registerCodeLensProvider(
    { scheme: 'file' },
    {
      onDidChangeCodeLenses: store.onDidChange,
      provideCodeLenses({ uri }) {
        const anchors = anchorsOfCurrent(store, uri);
        if (anchors.length === 0 || !settingsFor(uri).codeLens) return [];
        const tasks = tasksOf(store);
        return anchors.flatMap(({ id, line }) => {
          const task = tasks.get(id);
          if (!task) return [];
          const title = `$(check)\u00A0Mark as done: ${withoutIcons(store.site?.project.sad.levels[task.to] ?? '')}`;
          return new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), {
            title,
            command: 'sadPlanner.markDone',
            arguments: [id],
          });
        });
      },
    },
  ),
];
