import type { PlacedSection } from '../content/coverage';
import { Pages } from '../content/pages';
import { childOf, CONFIG_FILE, resolvePath } from '../files/paths';
import { matcherOf } from '../files/patterns/globs';
import type { Diagnostic } from '../format/diagnostic';
import { Reader } from '../format/reader';
import { withDoubtsSettled } from '../mentions/doubtful';
import { overlongPassagesIn } from '../mentions/limits';
import { Lookup } from '../mentions/lookup';
import { deadNamesIn } from '../mentions/names';
import { readSections } from '../mentions/read-sections';
import type { Checked, FindingCode } from '../model/sad';
import type { Project } from '../project/project';
import { CodeBase } from '../repository/code-base';
import { History } from '../repository/history/history';
import type { CheckInput } from './check';
import { checkedOf } from './checked';
import { findHoles } from './holes/find-holes';
import { checkModules } from './modules';
import { readSettings, type CodeSettings } from './settings';

/** What the checks are given, and what came up on the way. */
export interface Gathered {
  readonly input: CheckInput;
  readonly checked: Checked;
  readonly diagnostics: readonly Diagnostic[];
  /** Missing where the SAD is not checked against the code. */
  readonly settings?: CodeSettings;
}

/** Reads all that a SAD's checks need: its pages, the repository's files and, with the `checks` key, its history. */
export async function gather(codeBase: CodeBase, pages: Pages, project: Project): Promise<Gathered> {
  const { sad, config } = project;
  const diagnostics = [...project.diagnostics];
  const document = config.code && (await pages.document(childOf(sad.root, CONFIG_FILE)));
  const reader = document && new Reader(document, diagnostics);
  const settings = reader && (await usableSettings(reader, project, codeBase));
  const root = settings?.root ?? '';
  const ignore = settings?.ignore ?? [];
  const isMatch = matcherOf(ignore);
  const isIgnored = (path: string) => ignore.includes(path) || isMatch(path.replace(/^\.?\/|\/$/g, ''));
  const nothing = { root, isIgnored, sections: [], deadNames: [], missingModules: [], holes: [] };
  if (!settings && !sad.checks) return { input: nothing, checked: checkedOf(project, {}), diagnostics };

  const tree = await codeBase.treeAt(root);
  const documents = codeBase.repository.folder;
  const read = await readSections(pages, sectionsOf(project), { tree, root, documents });
  const lookup = new Lookup(tree, root, documents, new Set());
  const looksFor = (code: FindingCode) => !sad.checks || code in sad.checks;

  const compare = async (history?: History) => {
    const isListed = !tree.isOverLimit;
    const sections =
      sad.checks && isListed
        ? await withDoubtsSettled(read, { pages, lookup, history, linksOnly: !settings })
        : read;
    const names =
      settings && history && looksFor('dead-name')
        ? await deadNamesIn(sections, pages, lookup, history)
        : undefined;
    return { sections: isListed ? sections : [], names, history };
  };
  const asksHistory = sad.checks && Object.keys(sad.checks).some((code) => code !== 'unfinished');
  const answer = asksHistory ? await codeBase.historian.ask(sad.root, compare) : undefined;
  const isAnswered = typeof answer === 'object' && 'sections' in answer;
  const { sections, names, history } = isAnswered ? answer : await compare();
  const modules =
    settings && looksFor('undocumented-module')
      ? await checkModules({
          codeBase,
          tree,
          settings,
          reader,
          sections,
          sad,
          log: history?.log,
          suggestions: names?.dead.flatMap(({ successor }) => successor ?? []),
        })
      : undefined;
  const holes = sad.checks && looksFor('unfinished') ? await findHoles(pages, sad, read) : [];
  diagnostics.push(...(modules?.diagnostics ?? []), ...(settings ? overlongPassagesIn(read) : []));
  return {
    input: {
      ...nothing,
      sections,
      deadNames: names?.dead ?? [],
      missingModules: modules?.missing ?? [],
      holes,
    },
    checked: checkedOf(project, {
      hasCode: !!settings,
      sections: looksFor('dead-reference') ? sections : [],
      content: read.flatMap(({ content }) => content),
      names: names?.count,
      modules,
      history: isAnswered ? history : answer,
    }),
    diagnostics,
    settings,
  };
}

/** Those that have a page to read. */
export const sectionsOf = ({ sad, sources }: Project): PlacedSection[] =>
  sad.sections
    .filter(({ id }) => sources.get(id)?.page)
    .map(({ id, title, file }) => ({ id, title, file, heading: sources.get(id)?.declaration.heading }));

async function usableSettings(
  reader: Reader,
  project: Project,
  codeBase: CodeBase,
): Promise<CodeSettings | undefined> {
  const folder = resolvePath(codeBase.repository.folder, project.sad.root) ?? '';
  const settings = project.config.code && readSettings(reader, project.config.code, project, folder);
  if (!settings) return undefined;
  const { root, rootNode } = settings;
  const tree = await codeBase.treeAt(root);
  if (tree.isOverLimit) {
    const message = `The code has over ${tree.limit.toLocaleString('en')} files and folders, so the plan is made without checking it. Set "root" to a smaller folder.`;
    reader.warn(rootNode, 'too-many-files', message);
  } else if (!tree.isFolder(root)) {
    const message = `The root, ${root}, is not a folder that git sees, so the code is not checked. Give the path from this file's folder to the top of the code.`;
    reader.error(rootNode, 'invalid-value', message);
  }
  return !tree.isOverLimit && tree.isFolder(root) ? settings : undefined;
}
