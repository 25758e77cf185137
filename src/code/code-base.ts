import { childOf, CONFIG_FILE, resolvePath } from '../files/paths';
import { contentOf } from '../content/coverage';
import type { Pages } from '../content/pages';
import type { Repository } from '../files/repository';
import { Reader } from '../format/reader';
import type { Finding } from '../model/sad';
import type { Project } from '../project/project';
import { FileTree } from './file-tree';
import type { Mention } from './mention';
import { readSettings } from './settings';

/** What a SAD says about the code. */
export interface CodeMap {
  /** The top of the code, from the repository's top. */
  readonly root: string;
  /** By section id. */
  readonly mentions: ReadonlyMap<string, readonly Mention[]>;
}

export interface CheckedProject extends Project {
  /** Missing where the SAD is not checked against the code. */
  readonly code?: CodeMap;
}

/** A repository's code, listed once and then kept up to date. Its paths run from the repository's top. */
export class CodeBase {
  private readonly tree: FileTree;
  private readonly pending = new Set<string>();
  private listing: Promise<unknown> = Promise.resolve();

  constructor(readonly repository: Repository) {
    this.tree = new FileTree(repository.fileSystem);
  }

  /** Files or folders were created or deleted. Returns whether that could change a finding. */
  restructured(paths: Iterable<string>): boolean {
    const covered = [...paths].filter((path) => this.tree.covers(path));
    for (const path of covered) this.pending.add(path);
    return covered.length > 0;
  }

  /** A file's text changed. Returns whether that could change a finding. */
  changed(path: string): boolean {
    return /(^|\/)\.git(ignore|modules)$/.test(path) && this.restructured([path]);
  }

  /** The tree as it is now, with all below `root`. */
  treeAt(root: string): Promise<FileTree> {
    const listed = this.listing.then(async () => {
      const paths = [...this.pending];
      this.pending.clear();
      await this.tree.update(paths);
      await this.tree.include(root);
      return this.tree;
    });
    this.listing = listed.catch(() => undefined);
    return listed;
  }

  /** The project with its findings, and with what is wrong in its `code` key among its diagnostics. */
  async check(pages: Pages, project: Project): Promise<CheckedProject> {
    const { sad, config, sources } = project;
    const document = config.code && (await pages.document(childOf(sad.root, CONFIG_FILE)));
    if (!config.code || !document) return project;
    const diagnostics = [...project.diagnostics];
    const folder = resolvePath(this.repository.folder, sad.root) ?? '';
    const settings = readSettings(new Reader(document, diagnostics), config.code, project, folder);
    if (!settings) return { ...project, diagnostics };
    const tree = await this.treeAt(settings.root);
    const entries = new Set(sad.sections.map(({ file }) => file));
    const mentions = new Map<string, Mention[]>();
    const sections = [];
    for (const section of sad.sections) {
      const place = { file: section.file, heading: sources.get(section.id)?.declaration.heading };
      const own = (await contentOf(pages, place, entries)).flatMap(({ file, spans = [] }) =>
        spans.flatMap(({ kind, text, line, column }): Mention[] => {
          const path = childOf(settings.root, text.replace(/\/$/, ''));
          const isPath = kind === 'code' && /^[\w.-]+(\/[\w.-]+)+\/?$/.test(text);
          return isPath && tree.isFolder(childOf(settings.root, text.split('/')[0]))
            ? [{ file, line, column, written: text, path, isGone: tree.presenceOf(path) === 'missing' }]
            : [];
        }),
      );
      mentions.set(section.id, own);
      const findings = own
        .filter(({ isGone }) => isGone)
        .map(({ file, line, column, written }): Finding => ({
          code: 'dead-reference',
          section: section.id,
          file,
          line,
          column,
          path: written,
        }));
      const repairEffort = findings.length * settings.repairEffort['dead-reference'];
      sections.push(findings.length > 0 ? { ...section, findings, repairEffort } : section);
    }
    return { ...project, diagnostics, sad: { ...sad, sections }, code: { root: settings.root, mentions } };
  }
}
