import { estimate, type Estimate } from '../../completeness/estimate';
import { isFinished } from '../../completeness/records';
import type { SectionText } from '../../completeness/text/section-text';
import type { Pages } from '../../content/pages';
import { ARC42_CHAPTERS } from '../../presets/arc42';
import type { Candidate } from '../find/candidate';
import type { Draft } from './drafts';
import { isLooseProse, isOnlyBoxes, lacksAPart } from './gaps';
import type { Reasons } from './reasons';
import { isAside } from './subject';

/** How far a section is written, and how far set-up may want it to go. */
export interface SectionNeed extends Estimate {
  /** The highest level that a reader may want. At the section's own, nothing is to be written. */
  readonly mostWanted: number;
  /** It is wanted only once somebody asks for it. */
  readonly isOffered?: boolean;
}

const [EMPTY, OVERVIEW, SOME_DETAIL] = [0, 1, 2];

const enough = (guess: Estimate): SectionNeed => ({ ...guess, mostWanted: guess.level });

/** An absent chapter is usually a choice, but no reader gets by without the building blocks. */
export async function needOfAbsent(
  draft: Draft,
  { origin, preset }: Candidate,
  reasons: Reasons,
): Promise<SectionNeed> {
  const absent = {
    level: EMPTY,
    evidence: `its ${draft.heading === undefined ? 'file' : 'heading'} does not exist yet`,
  };
  if (origin === 'skeleton') return { ...absent, mostWanted: preset.mostWanted ?? Infinity };
  const reason = await reasons.for(draft, EMPTY);
  if (reason) return enough({ level: EMPTY, evidence: reason });
  return {
    ...absent,
    mostWanted: SOME_DETAIL,
    isOffered: draft.chapter !== ARC42_CHAPTERS['building-blocks'],
  };
}

/** An empty section is a debt. A short one is usually a choice. */
export async function needOf(
  draft: Draft,
  text: SectionText,
  pages: Pages,
  reasons: Reasons,
): Promise<SectionNeed> {
  const guess = estimate(text.blocks);
  const { level, evidence } = guess;
  const { isRecord } = draft.found ?? {};
  if (isRecord ? isFinished(await pages.document(draft.file), text.blocks) : isAside(draft))
    return enough(guess);
  const isLacking =
    (level === OVERVIEW && (isRecord ? lacksAPart(draft, text) : isLooseProse(draft, text))) ||
    (level > EMPTY && level <= SOME_DETAIL && isOnlyBoxes(draft, text));
  const hasOtherPages = !draft.found?.unit.folder && text.blocks.some(({ file }) => file !== draft.file);
  const reason = level === EMPTY || isLacking || hasOtherPages ? await reasons.for(draft, level) : undefined;
  if (reason) return enough({ level, evidence: level === EMPTY ? reason : `${evidence}; ${reason}` });
  // A template asks for its own chapters. Of anything beside them, an overview will do.
  if (level === EMPTY) return { ...guess, mostWanted: draft.chapter || isRecord ? SOME_DETAIL : OVERVIEW };
  return isLacking ? { level: OVERVIEW, evidence, mostWanted: SOME_DETAIL } : enough(guess);
}
