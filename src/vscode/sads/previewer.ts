import { draftPreview, type Preview } from '../../adoption/preview';
import type { CodeBase } from '../../repository/code-base';
import { UserError } from '../../common/user-error';
import type { FileSystem } from '../../files/file-system';
import { Overlay } from '../../files/overlay';
import type { Project } from '../../project/project';
import { scan } from '../../project/scan';
import { Workspace } from '../../project/workspace';

/** Lays what set-up would declare over a folder's files, and declares it again as they change. */
export class Previewer {
  /** Undefined while the folder declares a SAD of its own. */
  preview: Preview | undefined;
  readonly workspace: Workspace;
  private overlay: FileSystem;

  constructor(
    private readonly stored: Workspace,
    private readonly codeBase: CodeBase,
  ) {
    this.overlay = stored.fileSystem;
    this.workspace = new Workspace({
      list: (folder) => this.overlay.list(folder),
      follow: (link) => this.overlay.follow(link),
      read: (path) => this.overlay.read(path),
      guessedEncoding: (path) => this.overlay.guessedEncoding?.(path),
      ignoreRulesAbove: async () => this.overlay.ignoreRulesAbove?.(),
      write: (change) => this.overlay.write(change),
    });
  }

  async scan(docs?: string, signal?: AbortSignal): Promise<Project[]> {
    const options = { workspace: this.stored, codeBase: this.codeBase, signal };
    const draft = (within?: string) => draftPreview(this.stored.fileSystem, { ...options, docs: within });
    const preview = await draft(docs).catch((error: unknown) => {
      // The chosen documents are gone.
      if (docs !== undefined && error instanceof UserError) return draft();
      throw error;
    });
    signal?.throwIfAborted();
    this.show(preview);
    const projects = await scan(this.workspace);
    if (!preview) return projects;
    return projects.map((project) => ({ ...project, sad: { ...project.sad, preview: true } }));
  }

  /** Only the files whose text differs from the last preview's are read again. */
  show(preview: Preview | undefined): void {
    const [before, after] = [this.preview, preview].map(
      (each) => new Map(each?.changes.map(({ path, after }) => [path, after])),
    );
    this.preview = preview;
    this.overlay = new Overlay(this.stored.fileSystem, preview?.changes ?? []);
    const paths = [...before.keys(), ...after.keys()];
    for (const path of paths) if (before.get(path) !== after.get(path)) this.workspace.changed(path);
    this.workspace.restructured(new Set(paths.filter((path) => before.has(path) !== after.has(path))));
  }
}
