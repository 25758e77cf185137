import { ancestorsOf, byPath, folderOf, relativeTo } from '../../files/paths';
import { startOfLine } from '../../common/text';
import type { Diagnostic } from '../../format/diagnostic';
import type { Reader } from '../../format/reader';
import { NamedModules } from '../../mentions/named-modules';
import type { ReadSection } from '../../mentions/read-sections';
import { findSection, type Finding, type Sad } from '../../model/sad';
import type { CodeBase } from '../../repository/code-base';
import type { CommitLog } from '../../repository/history/commit-log';
import { declaredModules, type DeclaredModules } from '../../repository/modules/declared';
import { hasManifest, modulesMatching } from '../../repository/modules/globs';
import type { Module } from '../../repository/modules/module';
import { isSupport } from '../../repository/modules/support';
import type { FileTree } from '../../repository/tree/file-tree';
import type { CodeSettings } from '../settings';
import { findHome } from './home';
import { bornAfter, gathered } from './newcomers';
import { partsAmong } from './parts';
import { withoutThePast } from './promised';
import { NO_MODULES, noteOnUnchecked } from './unchecked';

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
  /** The names that other findings suggest. A module that one of them means is not reported again. */
  readonly suggestions?: readonly string[];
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
  const declared = await declaredModules(root, tree, codeBase.manifests);
  const listed = await listedFolders(input, declared, diagnostics);
  const all = await codeBase.modulesAt([...new Set([...listed, ...declared.groups.flat()])]);
  const read = [root, ...(sad.checks ? all.map(({ path }) => path) : listed)];
  diagnostics.push(...(await manifestProblems(codeBase, read, tree)));

  const isListed = ({ path }: Module) => listed.has(path);
  const current = withoutThePast(sections);
  const asked = current.filter(({ id }) => id === (settings.describedIn ?? id));
  const home = await findHome(asked, listed.size > 0 ? all.filter(isListed) : all);
  const place = findSection(sad, settings.describedIn ?? home?.section.id ?? '');
  // Short names depend on the company, so the listed modules are told apart among themselves.
  const namedModules = await NamedModules.of(all, sections);
  const amongListed =
    listed.size < all.length ? await NamedModules.of(all.filter(isListed), sections) : namedModules;
  for (const suggestion of input.suggestions ?? [])
    for (const each of [namedModules, amongListed]) each.add(suggestion);
  const unnamed = all.filter((module) => !(isListed(module) ? amongListed : namedModules).mentions(module));
  const isPart = partsAmong(all, { namedModules, tree, root }, (parts) =>
    parts.some((part) => namedModules.maps(part)),
  );
  const unlisted = unnamed.filter((module) => !isListed(module) && !isPart(module)).map(({ path }) => path);

  const isMap =
    home &&
    (home.isMap || settings.describedIn !== undefined) &&
    all.some((module) => namedModules.maps(module));
  const projects = unlisted.filter((path) => hasManifest(path, tree));
  const newcomers =
    isMap && input.log ? bornAfter(home.section, projects, input.log, codeBase.repository.folder) : [];
  const named = new Set(
    all.filter((module) => namedModules.mentions(module)).flatMap(({ path }) => ancestorsOf(path)),
  );
  const missing = [
    ...unnamed.filter(isListed).map(({ path }) => path),
    ...gathered(newcomers, root, (path) => named.has(path) || namedModules.maps({ path, packageNames: [] })),
  ];
  const reported = new Set(newcomers);
  return {
    missing: place
      ? worthReporting(missing, input).map((path) => ({
          section: place.id,
          file: place.file,
          line: place.line,
          path: relativeTo(root, path),
        }))
      : [],
    checked: all.length - unnamed.filter((module) => !isListed(module) && !reported.has(module.path)).length,
    diagnostics,
    notes:
      all.length === 0
        ? [NO_MODULES]
        : await noteOnUnchecked(
            unlisted.filter((path) => !reported.has(path)),
            all,
            settings,
            tree,
          ),
  };
}

/** One change is one finding. A module is not reported inside another, or where a dead path's suggestion names it. */
function worthReporting(missing: readonly string[], { sections, sad }: ModuleCheckInput): string[] {
  const mentions =
    sad.checks && 'dead-reference' in sad.checks ? sections.flatMap((section) => section.mentions) : [];
  const suggested = new Set(
    mentions.flatMap(({ state, movedTo }) => (state === 'gone' && movedTo ? ancestorsOf(movedTo) : [])),
  );
  const folders = new Set(missing);
  return missing
    .filter(
      (path) => !suggested.has(path) && !ancestorsOf(folderOf(path)).some((folder) => folders.has(folder)),
    )
    .sort(byPath);
}

/** The folders of `code.modules`. */
async function listedFolders(
  { settings: { root, modules }, tree, reader, sad }: ModuleCheckInput,
  { isExcluded }: DeclaredModules,
  diagnostics: Diagnostic[],
): Promise<Set<string>> {
  const isPassedOver = sad.checks && ((folder: string) => isSupport(folder) || isExcluded(folder));
  const folders = new Set<string>();
  for (const { glob, node } of modules) {
    const found = await modulesMatching(glob, root, tree, isPassedOver);
    if (found.length === 0)
      diagnostics.push({
        severity: 'warning',
        ...reader.locate(node),
        code: 'no-modules',
        message: `"${glob}" matches no folder of code. Write it from the code's root, or remove it.`,
      });
    for (const folder of found) if (folder !== root) folders.add(folder);
  }
  return new Set([...folders].sort(byPath));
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
