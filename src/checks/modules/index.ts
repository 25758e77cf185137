import { ancestorsOf, byPath, folderOf, nameOf, relativeTo, resolvePath } from '../../files/paths';
import type { Diagnostic } from '../../format/diagnostic';
import { NamedModules } from '../../mentions/named-modules';
import { findSection, type Finding } from '../../model/sad';
import { isScaffolding, isHelperFolder } from '../../repository/file-names';
import { hasManifest } from '../../repository/modules/globs';
import type { Module } from '../../repository/modules/module';
import type { FileTree } from '../../repository/tree/file-tree';
import { findHome } from './home';
import type { ModuleCheckInput } from './input';
import { inventoryOf } from './inventory';
import { bornAfter, gathered } from './newcomers';
import { partsAmong } from './parts';
import { withoutThePast } from './promised';
import { notesOnUnchecked } from './unchecked';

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
  const { codeBase, tree, settings, sections, sad, log } = input;
  const { root, describedIn } = settings;
  const { asked, others, diagnostics } = await inventoryOf(input);
  const all = [...asked, ...others];
  // A short name depends on its company, so those that were asked for are told apart among themselves.
  const amongAsked = await namesIn(input, asked);
  const namedModules = others.length > 0 ? await namesIn(input, all) : amongAsked;
  const isMapped = (module: Module) => namedModules.maps(module);
  const isPart = partsAmong(all, { namedModules, tree, root }, (parts) => parts.some(isMapped));
  const unnamed = others.filter((module) => !namedModules.mentions(module));
  const unasked = unnamed.filter((module) => !isPart(module)).map(({ path }) => path);

  const candidates = withoutThePast(sections).filter(({ id }) => id === (describedIn ?? id));
  const home = await findHome(candidates, asked.length > 0 ? asked : all);
  const isMap = home && (home.isMap || describedIn !== undefined) && all.some(isMapped);
  const projects = unasked.filter((path) => hasManifest(path, tree));
  const newcomers = new Set(
    isMap && log ? bornAfter(home.section, projects, log, codeBase.repository.folder) : [],
  );

  const missing = [
    ...asked.filter((module) => !amongAsked.mentions(module)).map(({ path }) => path),
    ...gathered([...newcomers], root, all, namedModules),
  ].filter(
    (path) =>
      !sad.checks ||
      !isHelperFolder(path) ||
      settings.modules.some(({ glob }) => resolvePath(root, glob) === path),
  );
  const section = findSection(sad, describedIn ?? home?.section.id ?? '');
  const place = section && { section: section.id, file: section.file, line: section.line };
  return {
    missing: place
      ? worthReporting(missing, input).map((path) => ({ ...place, path: relativeTo(root, path) }))
      : [],
    checked: all.length - unnamed.length + newcomers.size,
    diagnostics,
    notes: await notesOnUnchecked(
      unasked.filter((path) => !newcomers.has(path)),
      all,
      input,
    ),
  };
}

async function namesIn({ sections, suggestions = [] }: ModuleCheckInput, modules: readonly Module[]) {
  const namedModules = await NamedModules.of(modules, sections);
  for (const suggestion of suggestions) namedModules.add(suggestion);
  return namedModules;
}

/** One change is one finding: a module is not reported inside another, or where a dead path's suggestion is that module. */
function worthReporting(missing: readonly string[], { sections, sad, tree }: ModuleCheckInput): string[] {
  const mentions =
    sad.checks && 'dead-reference' in sad.checks ? sections.flatMap((each) => each.mentions) : [];
  const suggested = new Set(
    mentions.flatMap(({ state, path, movedTo }) =>
      state === 'gone' && movedTo ? [...moduleAt(movedTo), ...renamedAbove(path, movedTo, tree)] : [],
    ),
  );
  const folders = new Set(missing);
  return missing
    .filter(
      (path) => !suggested.has(path) && !ancestorsOf(folderOf(path)).some((folder) => folders.has(folder)),
    )
    .sort(byPath);
}

/** A module's `src`, and its entry file, stand for the module. */
function moduleAt(path: string): string[] {
  const name = nameOf(path);
  const isItsTop = isScaffolding(name) || /^(__init__|index|lib|main|mod)\.\w+$/.test(name);
  return isItsTop ? [path, ...moduleAt(folderOf(path))] : [path];
}

/** The folders above a path's new place that are the new names of those above its old one. */
function renamedAbove(from: string, to: string, tree: FileTree): string[] {
  const [before, now] = [folderOf(from), folderOf(to)];
  if (nameOf(from) !== nameOf(to) || before === '' || tree.isFolder(before)) return [];
  return [now, ...renamedAbove(before, now, tree)];
}
