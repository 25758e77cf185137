import type { Section } from '../model/sad';
import { CHAPTERS } from '../presets';
import { GENERIC } from '../presets/generic';
import type { Chapter } from '../presets/preset';
import { isFair, matchChapter } from './titles';
import { wordsBeside } from './vocabulary';

const EVERY_PRESET = { chapters: CHAPTERS };

/** The subject that some words of a name hint at. */
export function topicOf(names: readonly string[]): Chapter | undefined {
  const match = matchChapter(GENERIC, names);
  return isFair(match) ? match.chapter : undefined;
}

/** What a section outside any template is about. One word among others does not say. */
export function subjectNamed(names: readonly string[]): Chapter | undefined {
  const titles = names.filter((name) => !isIdentifier(name));
  const match = matchChapter(GENERIC, titles);
  if (match?.share === 1) return match.chapter;
  const bare = titles.map((title) => wordsBeside(['architecture', 'filler'], title).join(' '));
  const whole = matchChapter(GENERIC, bare);
  return whole?.share === 1 ? whole.chapter : undefined;
}

const isIdentifier = (name: string) => /^`|^\p{Ll}+\p{Lu}\w*$|\w(::|\(\))/u.test(name);

/** The chapter that a declared section is: by its `kind`, else its id, else its title. */
export function chapterOf({ id, title, kind }: Pick<Section, 'id' | 'title' | 'kind'>): Chapter | undefined {
  if (kind !== undefined) return CHAPTERS.find((chapter) => chapter.kind === kind);
  const titled = matchChapter(EVERY_PRESET, [title]);
  return (
    CHAPTERS.find((chapter) => chapter.id === id) ??
    (titled?.isTelling ? titled.chapter : subjectNamed([title, id]))
  );
}
