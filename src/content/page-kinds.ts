import { childOf, folderOf, isAsciiDoc, nameOf, withoutExtension } from '../files/paths';
import { wordsOf } from './title-words';
import { is, mentions, wordsBeside } from './vocabulary';

// What a file's or folder's name says about it.

export const stemOf = (path: string): string => withoutExtension(nameOf(path)).normalize('NFC');

export const isIndex = (path: string): boolean =>
  /^(\d+ )?(index|readme|home)( [a-z]{2}){0,2}$/.test(wordsOf(stemOf(path)));

const SAYS_WHICH_TEMPLATE = /^(\d+|x+|n+|m?adr|record|view|bare|minimal|short|long|full|plain|\w\w)$/;

/** "adr-template" is one; "use-a-template-engine" is not. */
export const isTemplate = (path: string): boolean =>
  mentions('template', stemOf(path)) &&
  wordsBeside(['template', 'architecture', 'decisionLog', 'filler'], stemOf(path)).every((word) =>
    SAYS_WHICH_TEMPLATE.test(word),
  );

export const isDecisionFolder = (path: string): boolean =>
  mentions('decisionLog', stemOf(path)) &&
  wordsBeside(['decisionLog', 'architecture', 'filler'], stemOf(path)).length === 0;

/** An include that only sets up or decorates a page. */
export const isFurniture = (path: string): boolean =>
  isAsciiDoc(path) &&
  /^_?(config|feedback|header|footer|attributes|variables|settings)$|help-style$|^\./i.test(stemOf(path));

const REPOSITORY_FILE =
  /^(change ?log|contributing|authors|contributors|maintainers|governance|copying|release notes|404|pull request template)$/;
const TOOL_FILE = /^(AGENTS|CLAUDE|GEMINI|SKILL|SUMMARY|_[Ss]idebar|_navbar|_[Ff]ooter|_coverpage|nav)$/;

/** A page that runs the repository or its site, and says nothing of the system. */
export function isHousekeeping(path: string): boolean {
  const stem = stemOf(path);
  return REPOSITORY_FILE.test(wordsOf(stem)) || TOOL_FILE.test(stem) || is('housekeeping', stem);
}

/** Other people's code, tool settings and test data, where a document is not this project's own. */
export const isForeign = (path: string): boolean =>
  /(^|\/)(\.(?!github\/[^/]+$|docs?\/)[^/]+|_?vendor(ed)?|(third|3rd)[_-]?party|_*fixtures?_*|test[_-]?data|__snapshots__|site-packages|bower_components|Pods)\//i.test(
    path,
  );

/** A folder of documents, as opposed to one of code. */
export const isDocsFolder = (name: string): boolean =>
  is('docs', name) ||
  is('design', name) ||
  isDecisionFolder(name) ||
  /(^| )(docs?|documentation|wiki|github)( |$)/.test(wordsOf(name)) ||
  (mentions('architecture', name) && wordsBeside(['architecture', 'filler'], name).length === 0);

/** The package that a folder's documents belong to: `packages/api` for `packages/api/docs`. Empty for the whole project. */
export function packageOf(folder: string): string {
  const names = folder.split('/');
  const docs = names.findIndex(isDocsFolder);
  return (docs < 0 ? folder : names.slice(0, docs).join('/')).replace(
    docs < 0 ? /^$/ : /(^|\/)src(\/main|\/site)?$/,
    '',
  );
}

const LANGUAGE =
  '(?:en|de|es|pt|fr|it|nl|ru|zh|cn|tw|ja|jp|ko|kr|pl|cs|tr|uk|vi|sv|fa|ar)(?:[-_](?:[a-z]{2}|han[st]))?';
const LANGUAGE_SUFFIX = new RegExp(`[._-]${LANGUAGE}(?=\\.\\w+$)`, 'i');
const LANGUAGE_FOLDER = new RegExp(`(?<=^|/)${LANGUAGE}/`, 'i');

/** Whether the same page is there without this one's language code, or in English. */
export function isTranslation(path: string, exists: (path: string) => boolean): boolean {
  const [folder, name] = [folderOf(path), nameOf(path)];
  const originals = [
    ...(LANGUAGE_SUFFIX.test(name) ? ['', '.en', '_en', '-en'] : []).map((code) =>
      childOf(folder, name.replace(LANGUAGE_SUFFIX, code)),
    ),
    ...(LANGUAGE_FOLDER.test(path) ? ['', 'en/', 'EN/', 'en-US/', 'en-us/', 'en_US/'] : []).map((code) =>
      path.replace(LANGUAGE_FOLDER, code),
    ),
  ];
  return originals.some((each) => each !== path && exists(each));
}
