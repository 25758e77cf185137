import * as vscode from 'vscode';
import { idsIn } from '../../../authoring/anchors';
import { sectionOf } from '../../../model/sad';
import type { Plan } from '../../../planning/result';
import { isRaise } from '../../../planning/work';
import { anchorsOfCurrent } from '../../current-anchors';
import { guarded } from '../../faults';
import type { Feature } from '../../feature';
import { settingsFor } from '../../settings';
import { describeTask, noteOn, taskFor } from '../../tasks';

export const decorations: Feature = ({ store, extensionUri, log }) => {
  const icon = (name: string) => ({ gutterIconPath: vscode.Uri.joinPath(extensionUri, 'media', name) });
  const type = vscode.window.createTextEditorDecorationType({
    light: icon('raise-light.svg'),
    dark: icon('raise-dark.svg'),
    gutterIconSize: '80%',
    overviewRulerColor: new vscode.ThemeColor('sadPlanner.raise'),
    overviewRulerLane: vscode.OverviewRulerLane.Right,
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen,
    after: { color: new vscode.ThemeColor('sadPlanner.raise'), fontStyle: 'italic', margin: '0 0 0 2em' },
  });

  const isWanted = (uri: vscode.Uri) => store.agenda !== undefined && settingsFor(uri).decorations;

  const decorate = (editor: vscode.TextEditor) => {
    const { document } = editor;
    const notes = (isWanted(document.uri) ? anchorsOfCurrent(store, document.uri) : []).flatMap(
      ({ id, line }) => {
        const task = taskFor(store, id);
        if (!task || line > document.lineCount) return [];
        const { end } = document.lineAt(line - 1).range;
        // The editor puts this text into a style rule, where a backslash or a line break would be syntax.
        const contentText = noteOn(task).replace(/[\\\s]/g, ' ');
        return { range: new vscode.Range(end, end), renderOptions: { after: { contentText } } };
      },
    );
    editor.setDecorations(type, notes);
  };
  const provideFileDecoration = (uri: vscode.Uri) => {
    const { workspaceSad } = store;
    if (!workspaceSad?.folder.holds(uri) || !isWanted(uri)) return undefined;
    const path = workspaceSad.folder.pathOf(uri);
    const own = idsIn(workspaceSad.project, path)
      .filter((id) => sectionOf(workspaceSad.project.sad, id).file === path)
      .flatMap((id) => taskFor(store, id) ?? []);
    const tooltip = own.length > 1 ? `${own.length} sections to work on` : own.map(describeTask).at(0);
    return tooltip
      ? new vscode.FileDecoration(
          own.some(isRaise) ? '↑' : '↻',
          tooltip,
          new vscode.ThemeColor('sadPlanner.raise'),
        )
      : undefined;
  };

  let badgedFor: Plan | undefined;
  const changed = new vscode.EventEmitter<undefined>();
  return [
    type,
    changed,
    vscode.window.registerFileDecorationProvider({
      onDidChangeFileDecorations: changed.event,
      provideFileDecoration: guarded(log, provideFileDecoration),
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(guarded(log, decorate))),
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('sadPlanner.decorations') && changed.fire(undefined),
    ),
    store.onDidChange(() => {
      vscode.window.visibleTextEditors.forEach(decorate);
      // The Explorer asks again for every file that it shows.
      if (badgedFor !== store.agenda?.plan) changed.fire(undefined);
      badgedFor = store.agenda?.plan;
    }),
  ];
};
