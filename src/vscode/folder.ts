import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import { breathe } from '../common/breathe';
import type { Project } from '../project/project';
import { scan } from '../project/scan';
import { Workspace } from '../project/workspace';
import type { Sad } from '../model/sad';
import { EditorFiles } from './editor-files';

/** One workspace folder. While it has no SAD it sleeps: it keeps nothing and watches nothing. */
export class Folder implements vscode.Disposable {
  readonly files: EditorFiles;
  workspace: Workspace;
  projects: readonly Project[] = [];
  /** Something may have changed since the last scan. */
  isStale = false;
  private watcher: vscode.FileSystemWatcher | undefined;
  private restructured = new Set<string>();

  constructor(
    readonly info: vscode.WorkspaceFolder,
    private readonly onStale: () => void,
  ) {
    this.files = new EditorFiles(info.uri);
    this.workspace = new Workspace(this.files);
  }

  get isAwake(): boolean {
    return this.watcher !== undefined;
  }

  holds({ scheme, path }: vscode.Uri): boolean {
    // Windows spells a drive letter in either case.
    const key = (text: string) =>
      text.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase()).replace(/\/?$/, '/');
    return scheme === 'file' && key(path).startsWith(key(this.info.uri.path));
  }

  pathOf(uri: vscode.Uri): string {
    return uri.path.slice(this.info.uri.path.length).replace(/^\//, '');
  }

  wake(): void {
    if (this.watcher) return;
    this.workspace = new Workspace(this.files);
    this.watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(this.info, '**/*'));
    this.watcher.onDidChange((uri) => this.changed(this.pathOf(uri)));
    this.watcher.onDidCreate((uri) => this.madeOrDeleted(this.pathOf(uri)));
    this.watcher.onDidDelete((uri) => this.madeOrDeleted(this.pathOf(uri)));
    this.markStale();
  }

  changed(path: string): void {
    if (!this.isAwake || !this.workspace.hasRead(path)) return;
    this.workspace.changed(path);
    this.markStale();
  }

  madeOrDeleted(path: string): void {
    if (!this.isAwake || !this.workspace.isListable(path)) return;
    this.restructured.add(path);
    this.markStale();
  }

  async rescan(): Promise<void> {
    this.isStale = false;
    this.workspace.restructured(this.restructured);
    this.restructured = new Set();
    const projects: Project[] = [];
    for (const project of await scan(this.workspace)) {
      // Keeping the old object tells the store that there is nothing to solve again.
      const old = this.projects.find(({ sad }) => sad.root === project.sad.root)?.sad;
      projects.push(old && (await isSame(old, project.sad)) ? { ...project, sad: old } : project);
    }
    this.projects = projects;
    if (projects.length === 0 && !this.isStale) this.dispose();
  }

  dispose(): void {
    this.watcher?.dispose();
    this.watcher = undefined;
    this.workspace = new Workspace(this.files);
  }

  private markStale(): void {
    this.isStale = true;
    this.onStale();
  }
}

async function isSame({ sections: a, ...restA }: Sad, { sections: b, ...restB }: Sad): Promise<boolean> {
  if (a.length !== b.length || !isDeepStrictEqual(restA, restB)) return false;
  for (const [i, section] of a.entries()) {
    await breathe();
    if (JSON.stringify(section) !== JSON.stringify(b[i])) return false;
  }
  return true;
}
