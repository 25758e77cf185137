import { posix } from 'node:path';
import type { Case } from '../cases';
import { linesOf } from '../git';
import { barePath } from '../spelling';
import type { Change } from './change';
import { foldersAbove, isSource, underscored, type Snapshot } from './snapshot';

const MANIFEST =
  /\/(Cargo\.toml|package\.json|go\.mod|pyproject\.toml|setup\.py|pom\.xml|build\.gradle(\.kts)?|composer\.json|[^/]+\.(csproj|gemspec))$/;
const SOURCE_ROOT = /^(\.|src|lib|pkg|internal|cmd|app|apps|packages|crates|libs|services)$/;
const NO_PRODUCT =
  /(^|[/._-])((unit|integration)?tests?|integration|testing|testdata|e2e|specs?|fixtures|examples?|samples?|demos?|bench(es|marks?)?|fuzz|docs?|scripts|vendor|third.party|node_modules)([/._-]|$)|(^|\/)\./i;

/** The first word of a heading, an item of a list, a row of a table, a line of a tree or a marked-up paragraph. */
const ENTRY =
  /^\s*(?:[#=]+ |[-*+] |\d+\. |\||[│|\s]*[├└][─-]+|(?=[`*[]|[\w./-]+\/(?:\s|$)))[\s`*_[]*([\w@./-]+)(.?.?)/;

/** Folders with a manifest, and those right below the top, a source root or a top Python package. */
function modulesOf({ files }: Snapshot): string[] {
  const withManifest = files.filter((file) => MANIFEST.test(file)).map(posix.dirname);
  const pythonPackages = files.filter((file) => /^(src\/)?\w+\/__init__\.py$/.test(file)).map(posix.dirname);
  const isRoot = (folder: string) => SOURCE_ROOT.test(folder) || pythonPackages.includes(folder);
  const withSource = new Set(files.filter(isSource).flatMap((file) => [...foldersAbove(file)]));
  return [...withSource].filter(
    (folder) =>
      !NO_PRODUCT.test(folder) &&
      !SOURCE_ROOT.test(folder) &&
      (withManifest.includes(folder) || isRoot(posix.dirname(folder))),
  );
}

const folded = (text: string) => ` ${text.toLowerCase().replace(/[^a-z\d]+/g, ' ')} `;

/** Modules of the parent that get an entry on the page, where the page had not so much as their name. */
export function addedModules(change: Change, repairs: readonly Case[]): Case[] {
  const { commit, before, after, hunks } = change;
  const [oldWords, newLines] = [folded(before.text), linesOf(after.text)];
  // A module that takes the place of a stale path or name is that repair, and not a second one.
  const replacements = folded(repairs.map(({ replacement }) => replacement ?? '').join(' '));
  const entries = hunks
    .flatMap(({ added }) => added)
    .flatMap((line) => {
      const [, text, next] = ENTRY.exec(newLines[line - 1]) ?? [];
      return text === undefined || (/^ \p{L}/u.test(next) && !text.includes('/')) ? [] : text;
    })
    .filter(
      (text) => ![oldWords, replacements].some((words) => words.includes(folded(posix.basename(text)))),
    );
  if (entries.length === 0) return [];
  const modules = modulesOf(change.parentSnapshot());
  const cases = new Map<string, Case>();
  for (const text of entries) {
    const end = underscored(`/${barePath(text).replace(/^@[^/]+\//, '')}`);
    const [target, ...others] = modules.filter((folder) => underscored(`/${folder}`).endsWith(end));
    if (target && others.length === 0)
      cases.set(target, { commit, page: before.path, kind: 'module', text, target });
  }
  return [...cases.values()];
}
