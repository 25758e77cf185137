import * as vscode from 'vscode';
import { currentPlan } from '../../asking';
import { command, type Feature } from '../../feature';
import { Panel } from './panel';

const VIEW_TYPE = 'sadPlanner.panel';
/** In a narrow window each page covers the panel, which must come back at once and as it was left. */
const OPTIONS = { retainContextWhenHidden: true };

export const panel: Feature = (services) => {
  let current: Panel | undefined;
  const adopt = (view: vscode.WebviewPanel, origin?: vscode.ViewColumn) => {
    const adopted = (current = new Panel(view, services, origin));
    view.onDidDispose(() => current === adopted && (current = undefined));
    return adopted;
  };
  const open = () => {
    current?.view.reveal();
    const origin = vscode.window.activeTextEditor?.viewColumn;
    const column = origin ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    return current ?? adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'SAD plan', column, OPTIONS), origin);
  };
  return [
    command(services, 'openPanel', open),
    command(
      services,
      'compareSolvers',
      async () => (await currentPlan(services)) && open().showTab('solvers'),
    ),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      // A hidden panel is restored late, by when the user may have opened another.
      deserializeWebviewPanel: (view) => Promise.resolve(void (current ? view.dispose() : adopt(view))),
    }),
  ];
};
