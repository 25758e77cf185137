import { groupBy } from '../common/groups';
import { sum } from '../common/numbers';
import { startOfLine } from '../common/text';
import type { PlacedSection } from '../content/coverage';
import type { Pages } from '../content/pages';
import { byPath, childOf, CONFIG_FILE, relativeTo, resolvePath } from '../files/paths';
import { matcherOf } from '../files/patterns/globs';
import type { Diagnostic } from '../format/diagnostic';
import { Reader } from '../format/reader';
import { NamedModules } from '../mentions/named-modules';
import { readSections } from '../mentions/read-sections';
import { findSection, type Finding, type Sad } from '../model/sad';
import type { Project } from '../project/project';
import type { CodeBase } from '../repository/code-base';
import { History } from '../repository/history/history';
import { modulesMatching } from '../repository/modules/globs';
import type { FileTree } from '../repository/tree/file-tree';
import { CHECKS } from '.';
import type { CheckInput } from './check';
import type { CheckedProject } from './checked-project';
import { homeOf } from './modules/home';
import { readSettings, type CodeSettings } from './settings';

/** The project with its findings, and with what is wrong in its `code` key among its diagnostics. */
export async function withFindings(
  codeBase: CodeBase,
  pages: Pages,
  project: Project,
): Promise<CheckedProject> {
  const { sad, config } = project;
  const document = config.code && (await pages.document(childOf(sad.root, CONFIG_FILE)));
  if (!config.code || !document) return project;
  const reader = new Reader(document, [...project.diagnostics]);
  const { diagnostics } = reader;
  const documents = codeBase.repository.folder;
  const settings = readSettings(reader, config.code, project, resolvePath(documents, sad.root) ?? '');
  const tree = settings && (await codeBase.treeAt(settings.root));
  if (!settings || !tree || !isUsable(tree, settings, reader)) return { ...project, diagnostics };

  const { root } = settings;
  const sections = await readSections(pages, sectionsOf(project), { tree, root, documents });
  const modules = await codeBase.modulesAt(await moduleFolders(settings, tree, reader));
  diagnostics.push(...(await manifestProblems(codeBase, [root, ...modules.map(({ path }) => path)], tree)));

  const home = findSection(sad, settings.describedIn ?? (await homeOf(sections, modules)) ?? '');
  const isIgnored = matcherOf(settings.ignore);
  const history = sad.checks && (await codeBase.history());
  const input: CheckInput = {
    root,
    documents,
    log: history instanceof History ? history.log : undefined,
    sections,
    modules,
    namedModules: await NamedModules.of(modules, sections),
    home: home && { section: home.id, file: home.file, line: home.line },
    isIgnored: (path) => settings.ignore.includes(path) || isIgnored(path.replace(/^\.?\/|\/$/g, '')),
  };
  return {
    ...project,
    diagnostics,
    sad: holding(
      sad,
      Object.values(CHECKS)
        .filter(({ code }) => !sad.checks || code in sad.checks)
        .flatMap((check) => check.find(input)),
      settings,
    ),
    code: { root, mentions: new Map(sections.map(({ id, mentions }) => [id, mentions])) },
  };
}

/** Those that have a page to read. */
export const sectionsOf = ({ sad, sources }: Project): PlacedSection[] =>
  sad.sections
    .filter(({ id }) => sources.get(id)?.page)
    .map(({ id, title, file }) => ({ id, title, file, heading: sources.get(id)?.declaration.heading }));

function isUsable(tree: FileTree, { root, rootNode }: CodeSettings, reader: Reader): boolean {
  if (tree.isOverLimit) {
    const message = `The code has over ${tree.limit.toLocaleString('en')} files and folders, so the plan is made without checking it. Set "root" to a smaller folder.`;
    reader.warn(rootNode, 'too-many-files', message);
  } else if (!tree.isFolder(root)) {
    const message = `The root, ${root}, is not a folder that git sees, so the code is not checked. Give the path from this file's folder to the top of the code.`;
    reader.error(rootNode, 'invalid-value', message);
  }
  return !tree.isOverLimit && tree.isFolder(root);
}

async function moduleFolders(
  { root, modules }: CodeSettings,
  tree: FileTree,
  reader: Reader,
): Promise<string[]> {
  const folders = new Set<string>();
  for (const { glob, node } of modules) {
    const found = await modulesMatching(glob, root, tree);
    if (found.length === 0)
      reader.warn(
        node,
        'no-modules',
        `"${glob}" matches no folder of code. Write it from the code's root, or remove it.`,
      );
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

function holding(sad: Sad, all: readonly Finding[], { repairEffort }: CodeSettings): Sad {
  const bySection = groupBy(
    all.map((finding) =>
      sad.checks ? { ...finding, effort: finding.effort ?? sad.checks[finding.code] } : finding,
    ),
    ({ section }) => section,
  );
  const sections = sad.sections.map((section) => {
    const findings = bySection
      .get(section.id)
      ?.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : byPath(a.file, b.file)));
    return findings
      ? {
          ...section,
          findings,
          repairEffort: sum(findings, ({ code, effort }) => effort ?? repairEffort[code]),
        }
      : section;
  });
  return { ...sad, sections };
}
