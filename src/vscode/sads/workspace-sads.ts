import * as vscode from 'vscode';
import { isCancellation } from '../../common/user-error';
import { CONFIG_FILE, isMarkdown, nameOf, PLAN_FILE } from '../../files/paths';
import { findFrontMatter, findSadKey } from '../../markup/front-matter';
import { count } from '../../model/words';
import type { PreviewRequest } from '../../pipeline/sad-reader';
import { projectAround } from '../../project/project';
import { guardedEvent, sentenceFor } from '../faults';
import { Folder } from './folder';
import { canBePlanned, outermostFirst, sadsIn, type WorkspaceSad } from './workspace-sad';

export interface WorkspaceFile {
  readonly folder: Folder;
  readonly path: string;
  readonly workspaceSad: WorkspaceSad | undefined;
}

export const DEBOUNCE_MS = 250;
/** Files that never stop changing must not hold the plan back for good. */
const LONGEST_WAIT_MS = 3000;
const LINES_TO_PEEK = 500;

/** Keeps the SADs of all workspace folders up to date with the disk and the editor's buffers. */
export class WorkspaceSads implements vscode.Disposable {
  all: readonly WorkspaceSad[] = [];
  folders: readonly Folder[] = [];
  private readonly changeEmitter = new vscode.EventEmitter<void>();
  readonly onDidChange: vscode.Event<void>;
  private readonly subscriptions: vscode.Disposable[];
  private scanning = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private staleSince: number | undefined;

  constructor(private readonly log: vscode.LogOutputChannel) {
    const { workspace } = vscode;
    this.onDidChange = guardedEvent(log, this.changeEmitter.event);
    const newConfigs = workspace.createFileSystemWatcher(`**/${CONFIG_FILE}`, false, true, true);
    this.subscriptions = [
      newConfigs,
      newConfigs.onDidCreate((uri) => uri.path.includes('/node_modules/') || this.wakeAround(uri)),
      workspace.onDidChangeWorkspaceFolders(() => this.takeFolders()),
      workspace.onDidGrantWorkspaceTrust(() => this.askGitAgain()),
      workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('git.path') && this.askGitAgain(),
      ),
      workspace.onDidOpenTextDocument((document) => this.wakeFor(document)),
      workspace.onDidChangeTextDocument(({ document }) => this.edited(document)),
      workspace.onDidSaveTextDocument((document) => this.edited(document)),
      workspace.onDidCloseTextDocument((document) => document.isDirty && this.edited(document)),
    ];
    this.takeFolders();
  }

  /** The folder that a file is in, and the SAD that it belongs to. */
  locate(uri: vscode.Uri): WorkspaceFile | undefined {
    const places = this.foldersAround(uri).map((folder): WorkspaceFile => {
      const path = folder.pathOf(uri);
      const workspaceSads = this.all.filter((workspaceSad) => workspaceSad.folder === folder);
      const project = projectAround(
        workspaceSads.map((workspaceSad) => workspaceSad.project),
        path,
      );
      return {
        folder,
        path,
        workspaceSad: workspaceSads.find((workspaceSad) => workspaceSad.project === project),
      };
    });
    return places.findLast(({ workspaceSad }) => workspaceSad) ?? places.at(-1);
  }

  /** Outermost first, where one workspace folder lies inside another. */
  foldersAround(uri: vscode.Uri): Folder[] {
    return this.folders.filter((folder) => folder.holds(uri)).sort(outermostFirst);
  }

  /** Looks in every folder, as the user has asked for a SAD. */
  discover(): Promise<void> {
    for (const folder of this.folders) folder.wake();
    return this.refresh();
  }

  /** Reads every folder afresh, since the editor does not report every change on the disk. */
  reread(): Promise<void> {
    for (const folder of this.folders) folder.forget();
    return this.discover();
  }

  /** Previews one folder, and no other. */
  async preview(folder: Folder, request: PreviewRequest | undefined): Promise<WorkspaceSad | undefined> {
    for (const other of this.folders) if (other.previewRequest) other.requestPreview(undefined);
    folder.requestPreview(request);
    await this.refresh();
    return this.all.find((workspaceSad) => workspaceSad.folder === folder && canBePlanned(workspaceSad));
  }

  /** Takes in all changes now, without waiting for the debounce. */
  refresh(): Promise<void> {
    clearTimeout(this.timer);
    this.staleSince = undefined;
    return (this.scanning = this.scanning.then(() => this.rescan()));
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.subscriptions, ...this.folders, this.changeEmitter).dispose();
  }

  private async rescan(): Promise<void> {
    const stale = this.folders.filter(({ isStale }) => isStale);
    for (const folder of stale) {
      const start = performance.now();
      try {
        await folder.rescan();
        const isReading = folder.projects.some(({ sad }) => sad.checked?.isReading);
        this.log.info(
          `Read ${count(folder.projects.length, 'SAD')} in ${folder.info.name} in ${Math.round(performance.now() - start)} ms${isReading ? ', ahead of history' : ''}`,
        );
      } catch (error) {
        // Files that changed during the reading are read again at once.
        if (!isCancellation(error) && !folder.isStale)
          this.log.error(`Could not read ${folder.info.name}: ${sentenceFor(this.log, error)}`);
      }
    }
    if (stale.length > 0) this.publish();
  }

  private askGitAgain(): void {
    for (const folder of this.folders) if (folder.isAwake) folder.forget();
  }

  private publish(): void {
    this.all = sadsIn(this.folders);
    this.changeEmitter.fire();
  }

  private schedule(): void {
    this.staleSince ??= Date.now();
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => void this.refresh(),
      Math.min(DEBOUNCE_MS, this.staleSince + LONGEST_WAIT_MS - Date.now()),
    );
  }

  private takeFolders(): void {
    const old = this.folders;
    this.folders = (vscode.workspace.workspaceFolders ?? [])
      .filter(({ uri }) => uri.scheme === 'file')
      .map(
        (info) =>
          old.find((folder) => folder.info.uri.toString() === info.uri.toString()) ??
          new Folder(info, () => this.schedule()),
      );
    for (const folder of old) if (!this.folders.includes(folder)) folder.dispose();
    for (const folder of this.folders) if (!old.includes(folder)) void this.wakeIfMarked(folder);
    for (const document of vscode.workspace.textDocuments) this.wakeFor(document);
    this.publish();
  }

  /** Asks the editor's file index for our two file names; no file is read. */
  private async wakeIfMarked(folder: Folder): Promise<void> {
    const pattern = new vscode.RelativePattern(folder.info, `**/{${CONFIG_FILE},${PLAN_FILE}}`);
    const found = await vscode.workspace
      .findFiles(pattern, '**/{node_modules,.git}/**', 1)
      .then(undefined, () => []);
    if (found.length === 0) return;
    folder.wake();
    await this.refresh();
  }

  private wakeAround(uri: vscode.Uri): void {
    for (const folder of this.foldersAround(uri)) folder.wake();
  }

  private wakeFor(document: vscode.TextDocument): void {
    const { uri } = document;
    if (this.foldersAround(uri).every(({ isAwake }) => isAwake)) return;
    const head = isMarkdown(uri.path) ? document.getText(new vscode.Range(0, 0, LINES_TO_PEEK, 0)) : '';
    const frontMatter = findFrontMatter(head);
    if (nameOf(uri.path) === CONFIG_FILE || (frontMatter && findSadKey(head, frontMatter)))
      this.wakeAround(uri);
  }

  private edited(document: vscode.TextDocument): void {
    this.wakeFor(document);
    for (const folder of this.foldersAround(document.uri)) folder.changed(folder.pathOf(document.uri));
  }
}
