import * as vscode from 'vscode';
import { FEATURES } from './vscode/features';
import { Sites } from './vscode/sites/sites';
import { Store } from './vscode/store';

export function activate({ subscriptions, workspaceState, extensionUri }: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('SAD Planner', { log: true });
  const sites = new Sites(log);
  const store = new Store(sites, workspaceState, log);
  subscriptions.push(
    store,
    sites,
    ...FEATURES.flatMap((feature) => feature({ sites, store, log, extensionUri })),
    log,
  );
}
