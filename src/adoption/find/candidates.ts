import { letOthersRun } from '../../common/pacing';
import { skimOf } from '../chapters/skim';
import type { Candidate, Search } from './candidate';
import { isForOthers } from './evidence/for-builders';
import { codeTour } from './sources/code-tours';
import { decisionLogs } from './sources/decision-logs';
import { namedDocuments } from './sources/named-documents';
import { templatedDocuments } from './sources/templated-documents';
import { askedForDocuments, unnamedDocuments } from './sources/unnamed-documents';

type Source = (search: Search, found: readonly Candidate[]) => Promise<Candidate[]>;

/** How many pages are being read at once. */
const BATCH = 32;

const LAST_RESORTS: readonly Source[] = [unnamedDocuments, codeTour];

/** Every set of documents that could be the SAD. All pages are skimmed, and only these are parsed. */
export async function findCandidates(search: Search): Promise<Candidate[]> {
  const { pages, pageIndex, preset, signal } = search;
  for (let from = 0; from < pageIndex.paths.length; from += BATCH) {
    signal?.throwIfAborted();
    await Promise.all(pageIndex.paths.slice(from, from + BATCH).map((path) => skimOf(pages, path)));
    await letOthersRun();
  }
  const found = preset?.name === 'generic' ? [] : await templatedDocuments(search);
  if (preset && preset.name !== 'generic') return found;
  for (const source of [namedDocuments, decisionLogs, askedForDocuments, ...LAST_RESORTS]) {
    if (LAST_RESORTS.includes(source) && !found.every(isForOthers)) break;
    const paths = new Set(found.map(({ path }) => path));
    const more = await source(search, found);
    found.push(...more.filter(({ path, sections }) => sections.length > 0 && !paths.has(path)));
  }
  return found;
}
