import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import { isError } from '../../format/diagnostic';
import { findSection } from '../../model/sad';
import { messageOf } from '../../common/user-error';
import { whyNot } from '../../planning/why-not';
import {
  parseMessage,
  type FromPanel,
  type PanelState,
  type Tab,
  type ToPanel,
} from '../../webview/protocol';
import { currentPlan } from '../asking';
import { command, run, type Feature, type Services } from '../feature';
import type { Store } from '../store';
import { Insights } from './insights';

const VIEW_TYPE = 'sadPlanner.panel';

const COMMANDS = {
  plan: 'plan',
  cancel: 'cancel',
  save: 'saveWhatIf',
  reset: 'resetWhatIf',
  accept: 'accept',
  export: 'export',
  open: 'openSection',
  'mark-done': 'markDone',
};

export const panel: Feature = (services) => {
  let current: Panel | undefined;
  const adopt = (view: vscode.WebviewPanel) => {
    const adopted = (current = new Panel(view, services));
    view.onDidDispose(() => current === adopted && (current = undefined));
    return adopted;
  };
  const open = () => {
    current?.view.reveal();
    const column = vscode.window.activeTextEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    return current ?? adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'SAD plan', column));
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

class Panel {
  private readonly insights: Insights;
  /** Undefined until the page has loaded. */
  private look: { tab: Tab; iterations: number } | undefined;
  private wantedTab: Tab | undefined;

  constructor(
    readonly view: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    const { store, extensionUri, log } = services;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    this.insights = new Insights(store, (insight) => this.post({ type: 'insight', insight }));
    view.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    view.webview.options = { enableScripts: true, localResourceRoots: [dist] };
    view.webview.html = pageFor(view.webview, dist);
    const subscriptions = [
      store.onDidChange(() => this.update()),
      view.onDidChangeViewState(() => view.visible || this.pause()),
      view.webview.onDidReceiveMessage((data: unknown) => {
        const message = parseMessage(data);
        if (message) this.handle(message);
        else log.warn('Ignored a malformed message from the panel.');
      }),
    ];
    view.onDidDispose(() => {
      this.pause();
      vscode.Disposable.from(...subscriptions).dispose();
    });
  }

  showTab(tab: Tab): void {
    if (this.look) this.post({ type: 'show', tab });
    else this.wantedTab = tab;
  }

  /** The editor unloads a hidden page, which says "ready" again when it is back. */
  private pause(): void {
    this.look = undefined;
    this.insights.cancel();
  }

  private update(): void {
    if (!this.view.visible) return;
    this.post({ type: 'state', state: stateOf(this.services.store) });
    if (this.look) this.insights.update(this.look.tab, this.look.iterations);
  }

  private post(message: ToPanel): void {
    void this.view.webview.postMessage(message);
  }

  private handle(message: FromPanel): void {
    switch (message.type) {
      case 'ready':
        this.pause();
        return this.update();
      case 'look':
        this.look = message;
        if (this.wantedTab) this.showTab(this.wantedTab);
        this.wantedTab = undefined;
        return this.insights.update(message.tab, message.iterations);
      case 'change':
        return this.services.store.tryOut(message.changes);
      case 'why-not':
        return void this.answerWhyNot(message.id);
      case 'show-problems':
        return void vscode.commands.executeCommand('workbench.actions.view.problems');
      default:
        return void run(COMMANDS[message.type], 'id' in message ? message.id : undefined);
    }
  }

  private async answerWhyNot(id: string): Promise<void> {
    const { store } = this.services;
    const { sad, plan } = store.outcome ?? {};
    if (!sad || !plan || !findSection(sad, id)) return;
    this.post({ type: 'why-not', id, summary: 'Solving again with it forced in…' });
    const summary = await whyNot(sad, plan, id, store.sideThread.solve, { timeLimit: store.timeLimit }).then(
      (answer) => answer.summary,
      messageOf,
    );
    if (this.look && store.outcome?.plan === plan) this.post({ type: 'why-not', id, summary });
  }
}

function stateOf({ site, saved, outcome, changes, shifts, progress, isSolving }: Store): PanelState {
  const errorCount = site?.project.diagnostics.filter(isError).length ?? 0;
  return {
    ...outcome,
    name: site?.name ?? '',
    isSolving,
    unsavedChanges: changes.length,
    savedBudget: saved?.budget,
    shifts,
    progress,
    errorCount,
  };
}

function pageFor(webview: vscode.Webview, dist: vscode.Uri): string {
  const nonce = randomBytes(16).toString('base64');
  const address = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>SAD plan</title>
<link rel="stylesheet" href="${address('panel.css')}">
</head>
<body><script nonce="${nonce}" src="${address('webview.js')}"></script></body>
</html>`;
}
