import { isFinished } from '../../completeness/records';
import { sizeOf } from '../../completeness/size';
import { topicOf } from '../../content/chapter-of';
import type { Pages } from '../../content/pages';
import { is, mentions } from '../../content/vocabulary';
import type { PlacedBlock } from '../../markup/outline';
import { GENERIC_CHAPTERS, OTHER_SECTION } from '../../presets/generic';
import type { Chapter, Defaults, Preset } from '../../presets/preset';
import type { Draft } from './drafts';

/** A section on a subject that we do not know is thought unfinished only below this many words. */
const THIN_WORDS = 70;

/** Closing words, front pages and accounts of the past are as long as they need to be. */
function isAside({ chapter, found, heading }: Draft): boolean {
  if (chapter || !found || found.isRecord) return false;
  const { names, isOpening = false } = found.unit;
  const subjects = names.flatMap((name) => [name, name.split(/[:：]| [-–—&/] | and /)[0]]);
  return (
    isOpening ||
    subjects.some((name) => is('closing', name) || is('front', name) || mentions('aboutItself', name)) ||
    (heading === undefined && names.some((name) => mentions('outdated', name)))
  );
}

/** What a section is about: its chapter, or else the topic that its title names. */
export function subjectOf(draft: Draft): Chapter | undefined {
  const { chapter, found } = draft;
  if (chapter || !found) return chapter;
  if (found.isRecord) return GENERIC_CHAPTERS['decision-record'];
  if (found.unit.isOpening) return GENERIC_CHAPTERS.overview;
  return isAside(draft) ? undefined : topicOf(found.unit.names);
}

/** Whether more words would only pad a section. A template's chapter is judged by its level alone. */
async function isEnough(pages: Pages, draft: Draft, content: readonly PlacedBlock[]): Promise<boolean> {
  if (draft.chapter) return false;
  if (draft.found?.isRecord) return isFinished(await pages.document(draft.file), content);
  if (isAside(draft)) return true;
  const { words, substance, placeholders } = sizeOf(content);
  const isListOfLinks = 2 * substance < words;
  return isListOfLinks || (!subjectOf(draft) && words >= THIN_WORDS && placeholders === 0);
}

/** A section that is long enough keeps its readers at its present level, so that a repair of it still gains. */
export async function defaultsOf(
  pages: Pages,
  preset: Preset,
  draft: Draft,
  content: readonly PlacedBlock[],
  level: number,
): Promise<Defaults> {
  const defaults = subjectOf(draft) ?? OTHER_SECTION;
  const wantingAtMost = (most: number) =>
    Object.fromEntries(
      Object.entries(defaults.readers).map(([role, [weight, wants]]) => [
        role,
        [weight, Math.min(wants, most)] as const,
      ]),
    );
  if (await isEnough(pages, draft, content))
    return { effort: defaults.effort, readers: wantingAtMost(level) };
  // A template asks for its own chapters. Of anything beside them, an overview will do.
  const isExtra = !draft.chapter && !draft.found?.isRecord;
  return {
    ...defaults,
    readers: wantingAtMost(preset.mostWanted ?? (isExtra ? Math.max(1, level) : Infinity)),
  };
}
