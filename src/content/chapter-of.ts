import type { Section } from '../model/sad';
import { CHAPTERS } from '../presets';
import { GENERIC } from '../presets/generic';
import type { Chapter } from '../presets/preset';
import { isFair, matchChapter } from './titles';

const EVERY_PRESET = { chapters: CHAPTERS };

/** What a section outside any template is about, going by its names. */
export function topicOf(names: readonly string[]): Chapter | undefined {
  const match = matchChapter(GENERIC, names);
  return isFair(match) ? match.chapter : undefined;
}

/** The chapter that a declared section is: by its `kind`, else its id, else its title. */
export function chapterOf({ id, title, kind }: Pick<Section, 'id' | 'title' | 'kind'>): Chapter | undefined {
  if (kind !== undefined) return CHAPTERS.find((chapter) => chapter.kind === kind);
  const titled = matchChapter(EVERY_PRESET, [title]);
  return (
    CHAPTERS.find((chapter) => chapter.id === id) ??
    (titled?.isTelling ? titled.chapter : topicOf([title, id]))
  );
}
