import { CHAPTER_PREFIX, wordsOf } from '../../content/title-words';
import { derived } from '../../common/derived';
import { LANGUAGES, type Chapter, type Language, type Preset } from '../../presets/preset';

const normalised = (text: string) =>
  wordsOf(text)
    .replace(CHAPTER_PREFIX, '')
    .replace(/^(\d+ )+/, '')
    .replace(/([aou])e/g, '$1')
    .replace('cross cutting', 'crosscutting');

export interface Match {
  readonly chapter: Chapter;
  readonly language: Language;
  /** Higher for the whole title than for a part of it, and for a longer name than for a shorter. */
  readonly strength: number;
  readonly isExact: boolean;
}

const namesOf = derived((preset: Preset) =>
  preset.chapters.flatMap((chapter) =>
    LANGUAGES.flatMap((language) =>
      (chapter.names[language]?.split('|') ?? []).map((name) => ({
        chapter,
        language,
        name: normalised(name),
      })),
    ),
  ),
);

/** The chapter that a page's titles name best. Its number, if it has one, breaks ties. */
export function matchChapter(preset: Preset, titles: readonly string[], number?: number): Match | undefined {
  let best: Match | undefined;
  for (const title of titles.map(normalised)) {
    for (const { chapter, language, name } of namesOf(preset)) {
      const isExact = title.replaceAll(' ', '') === name.replaceAll(' ', '');
      if (!isExact && !` ${title} `.includes(` ${name} `)) continue;
      const agrees = preset.isNumbered && preset.chapters[(number ?? 0) - 1] === chapter;
      const strength = (isExact ? 200 : 0) + (agrees ? 100 : 0) + name.length;
      if (strength > (best?.strength ?? 0)) best = { chapter, language, strength, isExact };
    }
  }
  return best;
}

export const titleOf = ({ names }: Chapter, language: Language = 'en'): string =>
  (names[language] ?? names.en).split('|')[0];
