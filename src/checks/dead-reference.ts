import { looseKey } from '../common/names';
import { nameOf, relativeTo } from '../files/paths';
import type { Mention } from '../mentions/mention';
import { rewritten } from '../mentions/rewrite';
import type { Finding } from '../model/sad';
import type { Check } from './check';
import { whenItWent, goneIn } from './gone';

export const deadReference: Check = {
  code: 'dead-reference',
  severity: 'warning',
  description:
    'The section names a path of this repository that is not there, or links to such a page or picture.',
  message(finding) {
    const { path, suggestion, gone, isSure, isPinned } = finding;
    if (!gone)
      return `${path} does not exist. ${suggestion === undefined ? 'Correct the path, or remove it.' : `Did you mean ${suggestion}?`}`;
    const fate = suggestion === undefined ? 'was removed' : `became ${suggestion}`;
    const remedy = isPinned
      ? ' The link shows the old code: point it at the new, or remove it.'
      : suggestion === undefined
        ? ' Correct the path, or remove it.'
        : isSure
          ? ''
          : ' Check that, and correct the path.';
    return `${path} ${fate}${whenItWent(finding)}.${remedy}`;
  },
  find: ({ root, sections, isIgnored }) =>
    sections.flatMap(({ id, mentions }) =>
      oncePerLink(
        mentions.filter(
          ({ state, written, path }) =>
            state === 'gone' && !isIgnored(written) && !isIgnored(relativeTo(root, path)),
        ),
      ).map((mention) => findingOf(id, mention, root)),
    ),
};

/** A link whose text is its target is one mistake. */
function oncePerLink(gone: readonly Mention[]): Mention[] {
  const keyOf = ({ file, line, path }: Mention) => `${file}:${line}:${nameOf(path)}`;
  const linked = new Set(gone.filter(({ style }) => style === 'link').map(keyOf));
  return gone.filter((mention) => mention.style === 'link' || !linked.has(keyOf(mention)));
}

/** A folder that left its place in a drawing for the top would read as "logging/ became logging". */
const fromRoot = (path: string, written: string) =>
  written.replace(/\/$/, '') === path ? `./${path}` : path;

function findingOf(section: string, mention: Mention, root: string): Finding {
  const { file, line, column, written, path, movedTo, fate, isPinned } = mention;
  const inPlace = movedTo && rewritten(mention, movedTo, root);
  const suggestion = movedTo && (inPlace ?? fromRoot(relativeTo(root, movedTo), written));
  // Without history, only a path that has kept its name is surely the same.
  const isKnown = fate
    ? fate.successor !== undefined && !fate.isDoubtful
    : looseKey(nameOf(movedTo ?? '')) === looseKey(nameOf(path));
  return {
    code: 'dead-reference',
    section,
    file,
    line,
    column,
    path: written,
    ...(suggestion && { suggestion }),
    ...(inPlace && isKnown && !isPinned && { isSure: true }),
    ...(isPinned && { isPinned }),
    ...goneIn(fate?.commit),
  };
}
