import { breathe } from '../../../common/breathe';
import { Coverage } from '../../../content/coverage';
import { isDecisionFolder, isDocsFolder, isIndex, packageOf, stemOf } from '../../../content/page-kinds';
import { is, mentions } from '../../../content/vocabulary';
import { ancestorsOf, folderOf, isWithin, nameOf, withoutExtension } from '../../../files/paths';
import { skimOf } from '../../chapters/skim';
import { isContent } from '../../chapters/units';
import { filesOf, type Candidate, type Search } from '../candidate';
import { NAMING, namingOf, strongest, type Naming } from '../naming';
import { freeForm, isRecord, isSignpost, linkedPages } from './free-form';

/** A monorepo may have hundreds. Those of its packages that lie deepest are not read. */
const MOST_READ = 16;

/** A page or a folder with a telling name, and the pages that go with it. */
interface Lead {
  readonly path: string;
  readonly folder: string;
  readonly naming: Naming;
  readonly paths: readonly string[];
}

/** Folders and pages that are named or titled for the architecture. */
export async function namedDocuments(search: Search, found: readonly Candidate[]): Promise<Candidate[]> {
  const claimed = await claimedBy(search, found);
  const leads = (await leadsIn(search, claimed)).sort((a, b) => promise(b) - promise(a)).slice(0, MOST_READ);
  const candidates: Candidate[] = [];
  for (const { paths, ...home } of leads) {
    search.signal?.throwIfAborted();
    const [page] = paths;
    const isFront = paths.length === 1 && (await isSignpost(search.pages, page));
    const linked = isFront ? await linkedPages(search.pages, page) : [];
    const all = linked.length >= 2 ? [page, ...linked.filter((path) => !claimed.has(path))] : paths;
    candidates.push(await freeForm(search.pages, { ...home, origin: 'name' }, all));
  }
  return candidates;
}

/** The paths of these candidates, and all pages that their sections cover. */
async function claimedBy({ pages }: Search, found: readonly Candidate[]): Promise<Set<string>> {
  const claimed = new Set(found.flatMap((each) => [each.path, ...filesOf(each)]));
  for (const { sections } of found) {
    const units = sections.map(({ unit }) => unit);
    const coverage = new Coverage(pages, units);
    for (const unit of units) for (const { file } of await coverage.of(unit)) claimed.add(file);
  }
  return claimed;
}

const promise = ({ folder, naming }: Lead) =>
  (packageOf(folder) === '' ? 1000 : 0) + 100 * naming - ancestorsOf(folder).length;

async function leadsIn(search: Search, claimed: ReadonlySet<string>): Promise<Lead[]> {
  const { pages, shelf, docs } = search;
  const readme = pages.paths.find((path) => folderOf(path) === '' && isIndex(path));
  const project =
    readme === undefined ? '' : ((await skimOf(pages, readme)).title?.split(/ [-–—|] |:/)[0] ?? '');
  const namings = new Map<string, Naming>();
  for (const path of shelf.paths) {
    await breathe();
    const naming = claimed.has(path)
      ? NAMING.none
      : await pageNaming(search, path, path === readme ? '' : project);
    if (naming > NAMING.none) namings.set(path, naming);
  }
  const folders = new Map<string, Lead>();
  for (const folder of shelf.folders.filter((each) => isWithin(docs ?? '', each))) {
    const naming = folderNaming(search, folder, namings);
    if (naming === NAMING.none || ancestorsOf(folder).some((outer) => folders.has(outer))) continue;
    if (claimed.has(folder) || isDecisionFolder(folder)) continue;
    const paths = shelf.below(folder).filter((path) => !claimed.has(path));
    const own = paths
      .filter((path) => folderOf(path) === folder)
      .map((path) => namings.get(path) ?? NAMING.none);
    folders.set(folder, { path: folder, folder, naming: strongest(naming, ...own), paths });
  }
  const lone = [...namings]
    .filter(
      ([path]) =>
        !ancestorsOf(folderOf(path)).some(
          (folder) =>
            folders.has(folder) ||
            (folder !== '' && claimed.has(folder) && namingOf(nameOf(folder)) > NAMING.none),
        ),
    )
    .map(([path, naming]): Lead => ({ path, folder: folderOf(path), naming, paths: [path] }));
  return joined(lone, folders);
}

async function pageNaming({ pages }: Search, path: string, project: string): Promise<Naming> {
  const { title = '', headings } = await skimOf(pages, path);
  const [named, titled] = [namingOf(stemOf(path), project), namingOf(title, project)];
  // A title is easily given, so it counts for a step less than a file's name.
  const naming = strongest(named, titled === NAMING.inPassing ? titled : (Math.max(0, titled - 1) as Naming));
  if (naming === NAMING.none || !isContent(path) || isRecord(path) || isDecisionFolder(path))
    return NAMING.none;
  if (isIndex(path) && titled < NAMING.plain && !isDocsFolder(nameOf(folderOf(path)))) return NAMING.none;
  const isVisual = headings.filter((heading) => mentions('styling', heading)).length >= 2;
  return isVisual && named < NAMING.plain ? NAMING.none : naming;
}

function folderNaming(
  { shelf, rootName }: Search,
  folder: string,
  namings: ReadonlyMap<string, Naming>,
): Naming {
  const name = nameOf(folder) || rootName;
  const naming = namingOf(name);
  const isAmongDocs = () => folderOf(folder).split('/').some(isDocsFolder);
  const members = shelf.below(folder);
  if (naming === NAMING.plain) return naming;
  // Code has folders called "design" and "internals" too, with a README at most.
  if (naming === NAMING.likely) return isAmongDocs() || !members.every(isIndex) ? naming : NAMING.none;
  if (naming === NAMING.inPassing) return folder !== '' && isAmongDocs() ? naming : NAMING.none;
  const index = members.find((path) => namings.has(path) && isIndex(path) && folderOf(path) === folder);
  const isTitled = index !== undefined && namings.get(index) === NAMING.likely;
  return isTitled && isAmongDocs() && !is('docs', name) ? NAMING.likely : NAMING.none;
}

/** A page takes in the folder of its name. Pages on the architecture of single parts make one set, if they share a folder. */
function joined(lone: readonly Lead[], folders: Map<string, Lead>): Lead[] {
  const byFolder = new Map<string, Lead[]>();
  for (const lead of lone) if (!byFolder.get(lead.folder)?.push(lead)) byFolder.set(lead.folder, [lead]);
  const leads = [...byFolder].flatMap(([folder, pages]): Lead[] => {
    const inForce = pages.filter(
      ({ path }) => !mentions('outdated', stemOf(path)) && mentions('architecture', stemOf(path)),
    );
    if (inForce.length >= 2 && pages.every(({ naming }) => naming === NAMING.inPassing))
      return [{ path: folder, folder, naming: NAMING.inPassing, paths: inForce.map(({ path }) => path) }];
    return pages.map((page) => {
      const stem = withoutExtension(page.path).toLowerCase();
      const namesake = [...folders.values()].find(({ path }) => path.toLowerCase() === stem);
      if (namesake) folders.delete(namesake.path);
      return { ...page, paths: [page.path, ...(namesake?.paths ?? [])] };
    });
  });
  return [...leads, ...folders.values()];
}
