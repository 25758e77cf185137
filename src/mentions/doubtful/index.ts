import { letOthersRun } from '../../common/pacing';
import { Pages } from '../../content/pages';
import { relativeTo, resolvePath } from '../../files/paths';
import { isPage } from '../../markup/markups';
import { History } from '../../repository/history/history';
import { tellsOfThePast, isMadeByABuild } from '../excuses';
import { Lookup } from '../lookup';
import type { Mention } from '../mention';
import { newPlaceOf } from '../new-place';
import type { Passage } from '../passages';
import { placeKeyOf, placedIn } from '../placing';
import type { ReadSection } from '../read-sections';
import type { DoubtfulForm, Doubt } from './doubt';
import { fateGiver, type Settled } from './fates';
import { forgeLinks } from './forge-links';
import { ownRepositoryTest } from './own-repository';
import { pageLinks, pictures } from './page-links';
import { pastPathOf } from './past-path';
import { markedWords, unmarkedWords, listedFolders } from './words';

/** These need neither history nor the `code` key. */
const LINK_FORMS: readonly DoubtfulForm[] = [pageLinks, pictures];
const ALL_FORMS: readonly DoubtfulForm[] = [
  ...LINK_FORMS,
  forgeLinks,
  markedWords,
  listedFolders,
  unmarkedWords,
];

export interface SettleOptions {
  readonly pages: Pages;
  readonly lookup: Lookup;
  readonly history: History | undefined;
  /** Only links to pages and pictures are checked. */
  readonly linksOnly: boolean;
}

/** The sections with what the `checks` key adds: links to pages and pictures, and all that history knows of paths. */
export async function withDoubtsSettled(
  sections: readonly ReadSection[],
  options: SettleOptions,
): Promise<ReadSection[]> {
  const { pages, lookup, history, linksOnly } = options;
  const shared = {
    lookup,
    isOwnRepository: await ownRepositoryTest(sections, lookup, history),
    startsPathsWithSlash: startsPathsWithSlash(sections, lookup),
  };
  const asksHistory = history !== undefined && !linksOnly;
  const settled: Settled[][] = [];
  for (const section of sections) {
    const byPlace = new Map<string, Settled>(
      section.mentions.map((mention) => [placeKeyOf(mention), mention]),
    );
    for (const passage of section.passages) {
      const page = await pages.document(passage.blocks[0].file);
      const context = { ...shared, sectionFile: section.file };
      const doubts = [
        ...(asksHistory ? doubtsAmong(passage.mentions) : []),
        ...(asksHistory ? ALL_FORMS : LINK_FORMS).flatMap((form) => [...form(passage, context)]),
      ];
      const isInsideGone = insideGoneFolders(passage.mentions);
      for (const found of doubts) {
        await letOthersRun();
        const doubt = page ? placedIn(page, found) : found;
        const earlier = byPlace.get(placeKeyOf(doubt));
        if (earlier?.fate || (earlier && isInsideGone(earlier))) continue;
        const mention = settle(doubt, earlier, { ...options, passage, title: section.title });
        if (mention) byPlace.set(placeKeyOf(doubt), mention);
      }
    }
    settled.push([...byPlace.values()].filter((mention) => !linksOnly || isLinkToDocument(mention)));
  }
  const withFate = history ? await fateGiver(settled.flat(), history, lookup) : (mention: Mention) => mention;
  return sections.map((section, i) => ({ ...section, mentions: settled[i].map(withFate) }));
}

/** One such path that is there shows the habit. `/api` is as likely a route. */
const startsPathsWithSlash = (sections: readonly ReadSection[], lookup: Lookup) =>
  sections
    .flatMap(({ content }) => content.flatMap(({ spans = [] }) => spans))
    .some(
      ({ kind, text }) =>
        kind === 'code' &&
        /^\/(?!api$)\w/.test(text) &&
        lookup.at(lookup.root, text.slice(1), true) !== undefined,
    );

const isLinkToDocument = ({ style, path }: Mention) =>
  style === 'link' && (isPage(path) || /\.(png|jpe?g|gif|svg|webp|avif)$/i.test(path));

/** History may know what the rules could only guess. */
const doubtsAmong = (mentions: readonly Mention[]): Doubt[] =>
  mentions
    .filter(({ state }) => state !== 'present')
    .map(({ file, line, column, written, style, path, base }) => ({
      file,
      line,
      column,
      written,
      style,
      path: relativeTo(base, path),
      bases: [base],
    }));

/** What a dead folder held is not reported again. */
function insideGoneFolders(mentions: readonly Mention[]): (mention: Mention) => boolean {
  const gone = new Set(mentions.filter(({ state }) => state === 'gone').map(({ path }) => path));
  return ({ base, state }) => state === 'unsure' && gone.has(base);
}

function settle(
  doubt: Doubt,
  earlier: Mention | undefined,
  { lookup, history, passage, title }: SettleOptions & { passage: Passage; title: string },
): Settled | undefined {
  const { file, line, column, written, style, isPinned, isDeadAnyway } = doubt;
  const claim = { file, line, column, written, style, state: 'gone' as const, ...(isPinned && { isPinned }) };
  const past = history && pastPathOf(doubt, history, lookup, lookup.pathOfPage(file));
  if (earlier?.state === 'present' && (!past || past.base !== lookup.root || !isLoose(earlier, doubt)))
    return undefined;
  if (past) {
    const isExcused =
      !isDeadAnyway &&
      earlier?.state !== 'gone' &&
      (tellsOfThePast(claim, passage, title) ||
        (style !== 'link' && isMadeByABuild({ ...past, written }, lookup.tree)));
    return isExcused ? undefined : { ...claim, ...past, fate: {} };
  }
  const path = resolvePath(doubt.bases[0], doubt.path);
  if (!isDeadAnyway || earlier?.state === 'gone' || path === undefined || !lookup.tree.isMissing(path))
    return undefined;
  return { ...claim, path, base: doubt.bases[0], movedTo: newPlaceOf(path, lookup) };
}

/** It was only found by putting folders into it, or by dropping some. */
const isLoose = ({ path }: Mention, doubt: Doubt) =>
  !`/${path}`.toLowerCase().includes(`/${doubt.path}`.toLowerCase()) && doubt.path.includes('/');
