import { LINE_BREAK } from '../../common/text';
import type { Lookup } from '../lookup';
import type { Mention } from '../mention';
import { isPlaceholder } from '../names';
import { parsePath } from '../written-path';
import { bestPlace, countOf, holdersOf, isPlainlyPath, nest, type Branch } from './branches';
import type { Form } from './form';
import { readPath, topicOf } from './inline-code';

const MOST_LINES = 2000;
const LINES_AND_ICONS = /^(?:[\s│├└┣┗┃╰─━┬|`\\]|[+*-](?=[\s─-])|(?<=-)-|\p{Extended_Pictographic}\uFE0F?)*/u;
const PLAIN_LANGUAGE = /^(|te?xt|plain(text)?|none|tree|(ba|z)?sh|shell|console|markdown|md|ascii|files?)$/i;

/** A listing that draws folders and files, with lines or by indentation alone. */
export const drawnTrees: Form = function* (passage, lookup) {
  const [piece] = passage.pieces;
  if ((piece.kind !== 'code' && piece.kind !== 'diagram') || !piece.source) return;
  const { text, line } = piece.source;
  if (!PLAIN_LANGUAGE.test(piece.language ?? '') && !/[├└]─/.test(text)) return;
  const lines = text.split(LINE_BREAK, MOST_LINES);
  const tops = nest(lines.flatMap((each, i) => entryOf(each.slice(0, 400), piece.file, line + i) ?? []));
  const topic = topicOf(passage, lookup);

  const apart: Mention[] = [];
  for (const top of tops) {
    apart.push(...readTree(top, topic, lookup));
    yield;
  }
  const together =
    tops.filter(isPlainlyPath).length > 1 ? readContent(tops, [topic, lookup.root], lookup) : [];
  yield* countOf(together, 'present') >= Math.max(1, countOf(apart, 'present')) ? together : apart;
};

function entryOf(text: string, file: string, line: number) {
  const depth = LINES_AND_ICONS.exec(text)?.[0].length ?? 0;
  const [, word = '', rest = ''] = /^(\S+)(.*)/.exec(text.slice(depth)) ?? [];
  if (word === '' || /^(#|\/\/)/.test(word)) return undefined;
  const name = word.replace(/(?<=\/|\.\w{1,10})[:,（(#].*/, '');
  // "Data layer" is a label, and "a.ts -> b.ts" is a flow.
  const isPhrase = /^ [\p{L}\p{N}]/u.test(rest) && !/[/.]/.test(name);
  const written = isPhrase ? undefined : parsePath(name);
  return { depth, written, spot: { file, line, column: depth + 1, written: written?.written ?? name } };
}

/** A tree whose top line is a folder, or the project's name. */
function readTree(top: Branch, topic: string, lookup: Lookup): Mention[] {
  const { spot, written, children } = top;
  if (/^[~$%]|^\/(home|var|etc|opt|usr|tmp)\b/.test(spot.written) || isPlaceholder(spot.written)) return [];
  const named = written
    ? [written.path, written.path.replaceAll('.', '/')].flatMap((path) => lookup.foldersNamed(path))
    : [];
  const mentions = readContent(
    children,
    [...named.sort((a, b) => a.length - b.length), topic, lookup.root],
    lookup,
    named,
  );
  const folder = mentions.at(0)?.base;
  if (folder !== undefined && !named.includes(folder)) return mentions;
  const isPath = written && (written.isFolder || written.path.includes('/'));
  const own = isPath ? readPath(written, lookup, [folder ?? topic]) : undefined;
  const isSure = own?.state !== 'gone' || written?.path.includes('/');
  return own && isSure ? [{ ...spot, ...own, style: 'path' }, ...mentions] : mentions;
}

/** Too few of a tree's entries are here if it shows another project, or files that appear at run time. */
function readContent(
  branches: readonly Branch[],
  likely: readonly string[],
  lookup: Lookup,
  named: readonly string[] = [],
): Mention[] {
  if (branches.length === 0) return [];
  const best = bestPlace(
    [...likely.slice(0, 10), ...holdersOf(branches, lookup)],
    branches,
    lookup,
    'branch',
  );
  if (!best) return [];
  const [present, gone] = [countOf(best.mentions, 'present'), countOf(best.mentions, 'gone')];
  const isOurs = named.includes(best.folder)
    ? present >= 1 && 4 * present >= gone
    : present >= 2 && present >= gone;
  return isOurs ? best.mentions : [];
}
