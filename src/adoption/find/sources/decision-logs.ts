import { isDecisionFolder } from '../../../content/page-kinds';
import { ancestorsOf, folderOf, isWithin, nameOf } from '../../../files/paths';
import { ARC42_CHAPTERS } from '../../../presets/arc42';
import type { Recognised } from '../../chapters/chapters';
import { filesOf, type Candidate, type Search } from '../candidate';
import { NAMING } from '../naming';
import { freeForm } from './free-form';

const logAt = ({ pages, pageIndex }: Search, folder: string) =>
  freeForm(pages, { path: folder, folder, origin: 'log', naming: NAMING.none }, pageIndex.below(folder));

/** Folders of decision records, and pages that hold them all, which are not among other documents already. */
export async function decisionLogs(search: Search, found: readonly Candidate[]): Promise<Candidate[]> {
  const { pages, pageIndex, docs, rootName } = search;
  const claimed = new Set(found.flatMap((each) => [...filesOf(each)]));
  const isFullOfRecords = (folder: string) => {
    const records = pageIndex
      .below(folder)
      .filter((path) => folderOf(path) === folder && /^m?adr[-_ ]?\d/i.test(nameOf(path)));
    return records.length >= 2 && records.length + 2 >= pageIndex.below(folder).length;
  };
  const folders = new Set(
    pageIndex.folders.filter(
      (each) => isWithin(docs ?? '', each) && (isDecisionFolder(each || rootName) || isFullOfRecords(each)),
    ),
  );
  const isInLog = (path: string) =>
    path !== '' && ancestorsOf(folderOf(path)).some((outer) => folders.has(outer));
  const logs: Candidate[] = [];
  for (const folder of folders)
    if (!isInLog(folder) && !pageIndex.below(folder).some((path) => claimed.has(path)))
      logs.push(await logAt(search, folder));
  const isAlone = found.length + logs.length === 0;
  for (const path of isAlone ? pageIndex.paths.filter(isDecisionFolder) : [])
    logs.push(
      await freeForm(pages, { path, folder: folderOf(path), origin: 'log', naming: NAMING.none }, [path]),
    );
  return logs;
}

/** A decision log beside a SAD is part of it: of its chapter on decisions, or else record by record. */
export async function withItsLog(search: Search, candidate: Candidate): Promise<Candidate> {
  const { preset, sections, origin } = candidate;
  const { decisions } = ARC42_CHAPTERS;
  const folder = search.pageIndex.logNear(candidate.folder);
  const hasIt = ({ unit, chapter }: Recognised) => chapter === decisions || isWithin(folder ?? '', unit.file);
  if (folder === undefined || origin === 'log' || sections.length === 0 || sections.some(hasIt))
    return candidate;
  const log = await logAt(search, folder);
  const [first] = log.sections;
  if (!first || !preset.isNumbered) return { ...candidate, sections: [...sections, ...log.sections] };
  const unit = { file: first.unit.file, folder, names: [] };
  return { ...candidate, sections: [...sections, { unit, chapter: decisions }] };
}
