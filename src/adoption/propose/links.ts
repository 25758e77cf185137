import { slug } from 'github-slugger';
import type { SectionPlace } from '../../content/coverage';
import { isIndex } from '../../content/page-kinds';
import { isWebLink, partsOfLink } from '../../content/page-links';
import { folderOf, resolvePath, withoutExtension } from '../../files/paths';
import { isHeading, withoutNumber, type PlacedBlock } from '../../markup/outline';
import { DependencyGraph } from '../../model/graph';
import type { Section } from '../../model/sad';

export interface Linked extends SectionPlace {
  readonly id: string;
  readonly content: readonly PlacedBlock[];
}

/** A link from one section to another, which may mean that the first builds on the second. */
export interface Suggestion {
  readonly id: string;
  readonly dependsOn: string;
}

const pageKey = (path: string) =>
  (isIndex(path) ? folderOf(path) : withoutExtension(path)).normalize('NFC').toLowerCase();
const anchorKey = (text: string) => slug(text.replace(/^_/, '').replaceAll('_', '-'));

/** The links that are not dependencies already. They make no cycle, even if all are taken. */
export function suggestDependencies(
  sections: readonly Linked[],
  known: readonly Pick<Section, 'id' | 'dependsOn'>[],
): Suggestion[] {
  const targetOf = resolverFor(sections);
  const places = new Map(sections.map(({ id }, place) => [id, place]));
  const links = sections.flatMap(({ id, content }) =>
    content.flatMap((block) =>
      ('links' in block ? block.links : []).flatMap((link) => {
        const dependsOn = targetOf(link, block.file);
        return dependsOn === undefined || dependsOn === id ? [] : { id, dependsOn };
      }),
    ),
  );
  // A link back to an earlier section is the likelier dependency, so it goes first.
  const pointsForward = ({ id, dependsOn }: Suggestion) =>
    Number((places.get(dependsOn) ?? 0) > (places.get(id) ?? 0));
  const graph = new DependencyGraph(known);
  return links
    .sort((a, b) => pointsForward(a) - pointsForward(b))
    .filter(({ id, dependsOn }) => {
      if (graph.path(dependsOn, id) || graph.path(id, dependsOn)?.length === 2) return false;
      graph.add({ id, dependsOn: [{ id: dependsOn }] });
      return true;
    });
}

function resolverFor(sections: readonly Linked[]): (link: string, from: string) => string | undefined {
  const targets = new Map<string, string>();
  const claim = (key: string, id: string) => targets.has(key) || targets.set(key, id);
  for (const { id, file, heading, content } of sections) {
    if (heading === undefined)
      for (const path of new Set([file, ...content.map((block) => block.file)])) claim(pageKey(path), id);
    const headings = [
      { file, text: heading ?? '', anchors: [] },
      ...content.flatMap((block) => (isHeading(block) ? block : [])),
    ];
    for (const { file: path, text, anchors } of headings) {
      for (const key of [text, withoutNumber(text), ...anchors].filter(Boolean).map(anchorKey)) {
        claim(`${pageKey(path)}#${key}`, id);
        // An AsciiDoc reference finds its anchor in any included file.
        claim(`*#${key}`, id);
      }
    }
  }
  return (link, from) => {
    if (isWebLink(link)) return undefined;
    const [path, fragment] = partsOfLink(link);
    const anchor = `#${anchorKey(fragment)}`;
    if (path === '') return targets.get(pageKey(from) + anchor) ?? targets.get(`*${anchor}`);
    // Site generators turn a page into a folder, so a link may start from either.
    return [folderOf(from), withoutExtension(from)]
      .flatMap((folder) => resolvePath(folder, path) ?? [])
      .map((target) => targets.get(pageKey(target) + anchor) ?? targets.get(pageKey(target)))
      .find(Boolean);
  };
}
