import * as vscode from 'vscode';
import { isRaise } from '../../../planning/work';
import { anchorsOfCurrent } from '../../current-anchors';
import { withoutIcons, type Feature } from '../../feature';
import { settingsFor } from '../../settings';
import { isReady, taskFor, ticksOf, type Task } from '../../tasks';

export const codeLens: Feature = ({ store }) => [
  vscode.languages.registerCodeLensProvider(
    { scheme: 'file' },
    {
      onDidChangeCodeLenses: store.onDidChange,
      provideCodeLenses({ uri }) {
        const anchors = anchorsOfCurrent(store, uri);
        if (anchors.length === 0 || !settingsFor(uri).codeLens) return [];
        return anchors.flatMap(({ id, line }) => {
          const task = taskFor(store, id);
          const range = new vscode.Range(line - 1, 0, line - 1, 0);
          return (task ? actionsOn(task) : []).map(
            ([name, title]) =>
              new vscode.CodeLens(range, { title, command: `sadPlanner.${name}`, arguments: [id] }),
          );
        });
      },
    },
  ),
];

/** The next step comes first: the outline while points are missing, and then the mark. */
function actionsOn(task: Task): [command: string, title: string][] {
  const { ticked, told } = ticksOf(task);
  const copy: [string, string] = ['copyBrief', 'Copy brief'];
  if (!isRaise(task)) return [copy];
  if (ticked < told) return [['insertOutline', 'Insert outline'], copy];
  const title = `Mark as done: ${withoutIcons(task.sad.levels[task.to])}`;
  return [['markDone', isReady(task) ? `$(check)\u00A0${title}` : title], copy];
}
