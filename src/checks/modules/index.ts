import { ancestorsOf, byPath, folderOf, relativeTo } from '../../files/paths';
import { startOfLine } from '../../common/text';
import type { Diagnostic } from '../../format/diagnostic';
import type { Reader } from '../../format/reader';
import { NamedModules } from '../../mentions/named-modules';
import type { ReadSection } from '../../mentions/read-sections';
import { findSection, type Finding, type Sad } from '../../model/sad';
import type { CodeBase } from '../../repository/code-base';
import type { CommitLog } from '../../repository/history/commit-log';
import { modulesMatching } from '../../repository/modules/globs';
import type { FileTree } from '../../repository/tree/file-tree';
import type { CodeSettings } from '../settings';
import { homeOf } from './home';

export interface ModuleCheckInput {
  readonly codeBase: CodeBase;
  readonly tree: FileTree;
  readonly settings: CodeSettings;
  /** That of `sad.yaml`, to place a message. */
  readonly reader: Pick<Reader, 'locate'>;
  readonly sections: readonly ReadSection[];
  readonly sad: Sad;
  /** Missing without the `checks` key, and where git cannot be asked. */
  readonly log?: CommitLog;
}

export interface ModuleReport {
  /** The modules that no section names, from the code's root, each at the place that should name it. */
  readonly missing: readonly Pick<Finding, 'section' | 'file' | 'line' | 'path'>[];
  /** How many modules were looked for in the text. */
  readonly checked: number;
  readonly diagnostics: readonly Diagnostic[];
  /** Sentences on what was not checked, and how to turn that on. */
  readonly notes: readonly string[];
}

/** Compares the modules of the code with those that the SAD names. */
export async function checkModules(input: ModuleCheckInput): Promise<ModuleReport> {
  const { codeBase, tree, settings, sections, sad } = input;
  const { root } = settings;
  const diagnostics: Diagnostic[] = [];
  const modules = await codeBase.modulesAt(await moduleFolders(input, diagnostics));
  diagnostics.push(...(await manifestProblems(codeBase, [root, ...modules.map(({ path }) => path)], tree)));
  const home = findSection(sad, settings.describedIn ?? (await homeOf(sections, modules)) ?? '');
  if (!home) return { missing: [], checked: 0, diagnostics, notes: [] };
  const namedModules = await NamedModules.of(modules, sections);
  const unnamed = new Set(modules.filter((module) => !namedModules.mentions(module)).map(({ path }) => path));
  // The modules inside an unnamed one are not reported again.
  const missing = [...unnamed]
    .filter((path) => !ancestorsOf(folderOf(path)).some((folder) => unnamed.has(folder)))
    .map((path) => ({ section: home.id, file: home.file, line: home.line, path: relativeTo(root, path) }));
  return { missing, checked: modules.length, diagnostics, notes: [] };
}

async function moduleFolders(
  { settings: { root, modules }, tree, reader }: ModuleCheckInput,
  diagnostics: Diagnostic[],
): Promise<string[]> {
  const folders = new Set<string>();
  for (const { glob, node } of modules) {
    const found = await modulesMatching(glob, root, tree);
    if (found.length === 0)
      diagnostics.push({
        severity: 'warning',
        ...reader.locate(node),
        code: 'no-modules',
        message: `"${glob}" matches no folder of code. Write it from the code's root, or remove it.`,
      });
    for (const folder of found) if (folder !== root) folders.add(folder);
  }
  return [...folders].sort(byPath);
}

async function manifestProblems(
  { manifests, repository }: CodeBase,
  folders: readonly string[],
  tree: FileTree,
): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const folder of folders) {
    for (const { path, problem } of await manifests.in(folder, tree)) {
      if (!problem) continue;
      const message = `This manifest cannot be read, so its package names are unknown. ${problem.message}. Correct it.`;
      diagnostics.push({
        severity: 'warning',
        ...startOfLine(relativeTo(repository.folder, path), problem.line),
        code: 'invalid-manifest',
        message,
      });
    }
  }
  return diagnostics;
}
