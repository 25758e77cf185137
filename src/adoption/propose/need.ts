import { detect } from '../../completeness/checklist/detectors';
import { estimate, type Estimate } from '../../completeness/estimate';
import { isFinished } from '../../completeness/records';
import { sizeOf } from '../../completeness/size';
import type { SectionText } from '../../completeness/text/section-text';
import type { Pages } from '../../content/pages';
import { ARC42_CHAPTERS } from '../../presets/arc42';
import { CHECKLISTS } from '../../presets/checklists';
import type { ChecklistItem } from '../../presets/checklists/checklist';
import type { Candidate } from '../find/candidate';
import type { Draft } from './drafts';
import { isAside, subjectOf } from './subject';

/** How far a section is written, and how far set-up may want it to go. */
export interface Need extends Estimate {
  /** The highest level that a reader may want. At the section's own, nothing is to be written. */
  readonly mostWanted: number;
  /** It is wanted only once somebody asks for it. */
  readonly isOffered?: boolean;
}

const SOME_DETAIL = 2;

/** An empty chapter is a debt. A short one, or an absent one, is usually a choice. */
export async function needOf(
  pages: Pages,
  { origin, preset }: Candidate,
  draft: Draft,
  text: SectionText | undefined,
): Promise<Need> {
  if (!text) {
    const absent = { level: 0, evidence: 'its file does not exist yet' };
    if (origin === 'skeleton') return { ...absent, mostWanted: preset.mostWanted ?? Infinity };
    const isOffered = draft.chapter !== ARC42_CHAPTERS['building-blocks'];
    return { ...absent, mostWanted: SOME_DETAIL, isOffered };
  }
  const guess = estimate(text.blocks);
  const isEnough = draft.found?.isRecord
    ? isFinished(await pages.document(draft.file), text.blocks)
    : isAside(draft);
  if (isEnough) return { ...guess, mostWanted: guess.level };
  // A template asks for its own chapters. Of anything beside them, an overview will do.
  if (guess.level === 0) return { ...guess, mostWanted: draft.chapter ? SOME_DETAIL : 1 };
  return { ...guess, mostWanted: guess.level + Number(guess.level === 1 && lacksItsCore(draft, text)) };
}

/** Whether the page surely has none of what an overview of its subject shows. */
function lacksItsCore(draft: Draft, text: SectionText): boolean {
  const { words, substance } = sizeOf(text.blocks);
  if (2 * substance < words) return false;
  const [core = [], detail = []] = CHECKLISTS.get(subjectOf(draft)?.kind ?? '') ?? [];
  const isThere = (item: ChecklistItem) => detect(text, item, { names: [], deadPaths: new Set() });
  if (draft.found?.isRecord) return [...core, ...detail].some((item) => isThere(item) === false);
  const told = core
    .filter(({ sign }) => sign && sign !== 'opening' && sign !== 'names' && sign !== 'topic')
    .map(isThere);
  return told.length > 0 && told.every((present) => present === false);
}
