import type { Preview } from '../adoption/preview';
import { CodeBase, type CheckedProject } from '../repository/code-base';
import { Pages } from '../content/pages';
import type { FileSystem } from '../files/file-system';
import type { Project } from '../project/project';
import { scan } from '../project/scan';
import { Workspace } from '../project/workspace';
import { Previewer } from '../vscode/sads/previewer';

/** The wish to plan where nothing is declared. */
export interface PreviewRequest {
  /** The documents that the user chose. Default: the likeliest. */
  readonly docs?: string;
  readonly signal?: AbortSignal;
}

export const isCancellation = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'AbortError';

/** All that has been read of one workspace folder. It stays true for as long as it hears of every change. */
export class Reading {
  readonly codeBase: CodeBase;
  private readonly stored: Workspace;
  private readonly previewer: Previewer;
  private restructured = new Set<string>();
  /** Before the check against the code, which can change alone. */
  private unchecked: { projects: Project[]; request: PreviewRequest | undefined } | undefined;
  private documentsChanged = false;

  constructor(fileSystem: FileSystem) {
    this.codeBase = new CodeBase({ fileSystem, folder: '' });
    this.stored = new Workspace(fileSystem);
    this.previewer = new Previewer(this.stored, this.codeBase);
  }

  /** With the preview's files in it, if there is one. */
  get workspace(): Workspace {
    return this.previewer.preview ? this.previewer.workspace : this.stored;
  }

  private get workspaces(): Workspace[] {
    return [this.stored, this.previewer.workspace];
  }

  /** Returns whether the change could matter. */
  changed(path: string): boolean {
    const readers = this.workspaces.filter((workspace) => workspace.hasRead(path));
    for (const workspace of readers) workspace.changed(path);
    this.documentsChanged ||= readers.length > 0;
    return this.codeBase.changed(path) || readers.length > 0;
  }

  /** Returns whether the change could matter. */
  madeOrDeleted(path: string): boolean {
    const isListable = this.stored.isListable(path) || this.workspace.hasRead(path);
    if (isListable) this.restructured.add(path);
    this.documentsChanged ||= isListable;
    return this.codeBase.restructured([path]) || isListable;
  }

  async scan(request?: PreviewRequest): Promise<{ projects: CheckedProject[]; preview?: Preview }> {
    if (!this.unchecked || this.documentsChanged || this.unchecked.request !== request) {
      this.unchecked = undefined;
      this.unchecked = { projects: await this.readDocuments(request), request };
    }
    const pages = await Pages.of(this.workspace);
    const projects = [];
    for (const project of this.unchecked.projects) projects.push(await this.codeBase.check(pages, project));
    return { projects, preview: this.previewer.preview };
  }

  /** The SADs that are declared or, failing those, the one that was asked for. */
  private async readDocuments(request: PreviewRequest | undefined): Promise<Project[]> {
    for (const workspace of this.workspaces) workspace.restructured(this.restructured);
    this.restructured = new Set();
    this.documentsChanged = false;
    const declared = await scan(this.stored);
    if (request && declared.every(({ sad }) => sad.sections.length === 0))
      return this.previewer.scan(request.docs, request.signal);
    this.previewer.show(undefined);
    return declared;
  }
}
