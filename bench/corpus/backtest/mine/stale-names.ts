import { posix } from 'node:path';
import type { Case } from '../cases';
import { partsOf, withoutExtension } from '../spelling';
import { replacementOf, type Change } from './change';
import { isSource, underscored, type Snapshot } from './snapshot';
import type { Token } from './tokens';

const KEYWORDS =
  'class|struct|enum|trait|interface|type|record|object|fn|func|fun|def|function|const|static|val|var|let|mod|module|package|namespace|define|table|exists';

/** A line that imports, depends, comments or is minified declares nothing. */
const NO_DECLARATION =
  /^\s*(import\b|use\b|return\b|\/\/|\*|# )|\brequire\(|= *("[~^=]?\d|\{.*\b(version|git|workspace) *=)|.{300}/;

/** Whether a source file or a folder has this name, or is this dotted module. */
function isFileOrFolder(name: string, { paths }: Snapshot): boolean {
  const end = underscored(`/${partsOf(name).join('/')}`);
  return paths.some((path) =>
    underscored(`/${isSource(path) ? withoutExtension(path) : path}`).endsWith(end),
  );
}

/** Loose on purpose: it only has to tell the repository's own names from those that it imports. */
function isDeclared(word: string, lines: readonly string[]): boolean {
  const forms = [
    `\\b(${KEYWORDS}|TABLE|EXISTS)\\s+(\\([^)]*\\)\\s*|self\\.)?"?${word}\\b`,
    `^\\s*${word}\\s*(=[^=]|:\\s*$|\\(.*\\{\\s*$)`,
    `^\\s*((public|private|protected|internal|static|async|void)\\s[^=(]*|\\w[\\w:<>*& ]*[ *:])\\b${word}\\s*\\([^;]*$`,
    `name"?\\s*[=:]\\s*"${word}"`,
  ];
  const declaration = new RegExp(forms.join('|'));
  return lines.some((line) => !NO_DECLARATION.test(line) && declaration.test(line));
}

/** Dropped names that were the repository's own when they were written, and that no code file of the parent has. */
export function staleNames(change: Change, stalePaths: readonly Case[]): Case[] {
  const { commit, before, after } = change;
  // A file and the class that it is named after are one fault.
  const stems = stalePaths.map(({ text }) => withoutExtension(posix.basename(text)));
  const names = change.dropped.filter(({ kind, text }) => kind === 'name' && !stems.includes(text));
  if (names.length === 0) return [];
  const parent = change.parentSnapshot();
  const successors = new Map(names.map((token) => [token, replacementOf(token, change)?.text]));
  const asked = [...successors].flatMap(([{ text }, successor]) => (successor ? [text, successor] : text));
  const living = parent.wordsInCode(asked.flatMap(partsOf));
  const isGone = (word: string) => !living.has(word) && !isFileOrFolder(word, parent);
  const stays = (word: string) => new RegExp(`(?<![\\w-])${word}(?![\\w-])`).test(after.text);

  /** The part of a name that is gone, or all of a dotted module that is. */
  function goneIn(token: Token): string | undefined {
    const { text } = token;
    const gone = partsOf(text).filter((word) => isGone(word) && !stays(word));
    const mayBeModule = text.includes('.') && !isFileOrFolder(text, parent) && !stays(text);
    if (gone.length === 0 && !mayBeModule) return undefined;
    const { snapshot } = change.firstWritten(token);
    const lines = snapshot.linesInCode(gone);
    const word = gone.find((each) => isDeclared(each, lines) || isFileOrFolder(each, snapshot));
    if (word) return word;
    return mayBeModule && isFileOrFolder(text, snapshot) && parent.wordsInCode([text]).size === 0
      ? text
      : undefined;
  }

  const cases = new Map<string, Case>();
  for (const [token, successor] of successors) {
    const gone = goneIn(token);
    if (gone === undefined || cases.has(gone)) continue;
    const replacement = successor && !partsOf(successor).some(isGone) ? successor : undefined;
    const { text, line } = token;
    cases.set(gone, { commit, page: before.path, kind: 'name', text, line, target: gone, replacement });
  }
  return [...cases.values()];
}
