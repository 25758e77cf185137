import { isBoilerplate, isIndex } from '../../content/page-kinds';
import type { Chapter, Language, Preset } from '../../presets/preset';
import { matchChapter, type Match } from './titles';
import type { Unit } from './units';

export interface Recognised {
  readonly unit: Unit;
  readonly chapter?: Chapter;
  readonly isRecord?: boolean;
}

/** How a set of units reads as one preset's chapters. */
export interface Reading {
  /** In the units' order. Those that are no chapter have none. */
  readonly units: readonly Recognised[];
  readonly chapterCount: number;
  readonly language: Language;
  /** Enough speaks for this preset to choose it unasked. */
  readonly isConvincing: boolean;
}

export function readAs(preset: Preset, allUnits: readonly Unit[], path: string): Reading {
  const units = allUnits.filter(({ names }) => !names.some(isBoilerplate));
  const numbered = (unit: Unit) => (preset.isNumbered ? preset.chapters[(unit.number ?? 0) - 1] : undefined);
  const matches = new Map<Unit, Match>();
  for (const unit of units) {
    const match = matchChapter(preset, unit.names, unit.number);
    if (match) matches.set(unit, match);
  }
  const agreeing = new Set(
    [...matches]
      .filter(([unit, { chapter }]) => numbered(unit) === chapter)
      .map(([, { chapter }]) => chapter),
  ).size;
  const disagreeing = [...matches].filter(
    ([unit, { chapter, isExact }]) => isExact && numbered(unit) && numbered(unit) !== chapter,
  ).length;
  const namesPreset = path.toLowerCase().includes(preset.name);
  const trustsNumbers = (agreeing >= 3 || namesPreset) && agreeing >= 3 * disagreeing;

  const chosen = new Map<Unit, Chapter>();
  const taken = new Set<Chapter>();
  const take = (unit: Unit, chapter: Chapter | undefined) => {
    if (!chapter || chosen.has(unit) || (taken.has(chapter) && !chapter.repeats)) return;
    chosen.set(unit, chapter);
    taken.add(chapter);
  };
  // Of a page and a folder with one name, the page is the entry. An index is a chapter only if nothing else is.
  const rank = ([unit, { strength }]: [Unit, Match]) =>
    strength - (unit.folder ? 50 : isIndex(unit.file) && !unit.heading ? 150 : 0);
  for (const [unit, { chapter, isExact }] of [...matches].sort((a, b) => rank(b) - rank(a))) {
    if (isExact || !trustsNumbers || (numbered(unit) ?? chapter) === chapter) take(unit, chapter);
  }
  const named = [...chosen.keys()].flatMap((unit) => matches.get(unit) ?? []);
  if (trustsNumbers) for (const unit of units) take(unit, numbered(unit));

  const telling = new Set(named.filter(({ chapter }) => chapter.isTelling).map(({ chapter }) => chapter))
    .size;
  const exact = named.filter(({ isExact }) => isExact).length;
  const isMostlyChapters = 2 * chosen.size >= units.length && exact >= 2;
  const isConvincing = preset.isNumbered
    ? (namesPreset && taken.size >= 2) ||
      exact >= 8 ||
      (isMostlyChapters && (agreeing >= 3 || (taken.size >= 4 && telling >= 2)))
    : taken.size >= 3 &&
      telling >= 2 &&
      units.filter(({ names }) => /view/i.test(names.join().replace(/overview/gi, ''))).length >= 2;
  const spoken = (language: Language) => named.filter((match) => match.language === language).length;
  return {
    units: units.map((unit) => ({ unit, chapter: chosen.get(unit) })),
    chapterCount: taken.size,
    language: (['de', 'es'] as const).find((language) => 2 * spoken(language) > named.length) ?? 'en',
    isConvincing,
  };
}
