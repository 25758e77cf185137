import * as vscode from 'vscode';
import { findSection } from '../../../model/sad';
import { parseMessage, type FromPanel, type Look, type Tab, type ToPanel } from '../../../webview/protocol';
import { run, type Services } from '../../feature';
import { Answers } from './answers';
import { Insights } from './insights';
import { pageFor } from './page';
import { StateFeed } from './state-feed';

const COMMANDS = {
  plan: 'plan',
  cancel: 'cancel',
  save: 'saveWhatIf',
  reset: 'resetWhatIf',
  accept: 'accept',
  export: 'export',
  open: 'openSection',
  'keep-set-up': 'keepSetUp',
  'choose-documents': 'chooseDocuments',
  'insert-outline': 'insertOutline',
  'copy-brief': 'copyBrief',
  'mark-done': 'markDone',
};

/** The editor's end of the panel: it keeps the page up to date, and does what the page asks. */
export class Panel {
  private readonly insights: Insights;
  private readonly answers: Answers;
  /** This and `look` are undefined until the page has loaded. */
  private feed: StateFeed | undefined;
  private look: Look | undefined;
  private wantedTab: Tab | undefined;

  constructor(
    readonly view: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    const { store, extensionUri, log } = services;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    this.insights = new Insights(store, (insight) => this.post({ type: 'insight', insight }));
    this.answers = new Answers(store, (id, sentences) => this.post({ type: 'why-not', id, sentences }));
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
    this.feed?.end();
    this.feed = this.look = undefined;
    this.insights.cancel();
    this.answers.cancel();
  }

  private update(): void {
    this.answers.dropIfOutdated();
    this.feed?.catchUp().catch((error: Error) => this.services.log.error(error));
    if (this.look) this.insights.update(this.look.tab, this.look.iterations);
  }

  private post(message: ToPanel): void {
    void this.view.webview.postMessage(message);
  }

  private handle(message: FromPanel): void {
    const { store } = this.services;
    switch (message.type) {
      case 'ready':
        this.pause();
        this.feed = new StateFeed(store, (update) => this.post(update));
        return this.update();
      case 'look':
        this.look = message;
        if (this.wantedTab) this.showTab(this.wantedTab);
        this.wantedTab = undefined;
        return this.insights.update(message.tab, message.iterations);
      case 'change':
        // An accepted plan is shown before anyone has asked for a new one, and a what-if needs one.
        if (!store.outcome && store.workspaceSad) store.plan(store.workspaceSad);
        return store.tryOut(message.changes);
      case 'why-not':
        return void this.answers.answer(message.id);
      case 'open-finding': {
        const finding = store.saved && findSection(store.saved, message.id)?.findings?.at(message.place);
        return void run('openSection', message.id, finding);
      }
      case 'show-problems':
        return void vscode.commands.executeCommand('workbench.actions.view.problems');
      default:
        return void run(COMMANDS[message.type], 'id' in message ? message.id : undefined);
    }
  }
}
