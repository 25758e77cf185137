import { isDecisionFolder } from '../../../content/page-kinds';
import { shelfOf } from '../../../content/shelf';
import { ancestorsOf, isWithin } from '../../../files/paths';
import { ARC42_CHAPTERS } from '../../../presets/arc42';
import type { Recognised } from '../../chapters/chapters';
import { filesOf, type Candidate, type Search } from '../candidate';
import { NAMING } from '../naming';
import { freeForm } from './free-form';

const logAt = ({ pages, shelf }: Search, folder: string) =>
  freeForm(pages, { path: folder, folder, origin: 'log', naming: NAMING.none }, shelf.below(folder));

/** Folders of decision records that are not among other documents already. */
export async function decisionLogs(search: Search, found: readonly Candidate[]): Promise<Candidate[]> {
  const { shelf, docs, rootName } = search;
  const claimed = new Set(found.flatMap((each) => [...filesOf(each)]));
  const isLog = (folder: string) => isWithin(docs ?? '', folder) && isDecisionFolder(folder || rootName);
  const folders = shelf.folders.filter(
    (folder) =>
      isLog(folder) &&
      !ancestorsOf(folder).slice(1).some(isLog) &&
      !shelf.below(folder).some((path) => claimed.has(path)),
  );
  const logs: Candidate[] = [];
  for (const folder of folders) logs.push(await logAt(search, folder));
  return logs;
}

/** A decision log beside a SAD is part of it: of its chapter on decisions, or else record by record. */
export async function withItsLog(search: Search, candidate: Candidate): Promise<Candidate> {
  const { preset, sections, origin } = candidate;
  const { decisions } = ARC42_CHAPTERS;
  const folder = shelfOf(search.pages).logNear(candidate.folder);
  const hasIt = ({ unit, chapter }: Recognised) => chapter === decisions || isWithin(folder ?? '', unit.file);
  if (folder === undefined || origin === 'log' || sections.length === 0 || sections.some(hasIt)) return candidate;
  const log = await logAt(search, folder);
  const [first] = log.sections;
  if (!first || !preset.isNumbered) return { ...candidate, sections: [...sections, ...log.sections] };
  const unit = { file: first.unit.file, folder, names: [] };
  return { ...candidate, sections: [...sections, { unit, chapter: decisions }] };
}
