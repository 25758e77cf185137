import { sum } from '../../common/numbers';
import { isFair, matchChapter } from '../../content/titles';
import { is } from '../../content/vocabulary';
import { LANGUAGES } from '../../presets/languages';
import type { Language } from '../../presets/languages/language';
import type { Chapter, Preset } from '../../presets/preset';
import type { Clue, Suspect } from './clues/clue';
import { partOfTitle } from './clues/part-of-title';
import { templateNumber } from './clues/template-number';
import { wholeTitle } from './clues/whole-title';
import type { Unit } from './units';

/** Strongest first. Each gives out the chapters that the ones before it left. */
const CLUES: readonly Clue[] = [wholeTitle, templateNumber, partOfTitle];

export interface Recognised {
  readonly unit: Unit;
  /** Its place in the template. */
  readonly chapter?: Chapter;
  readonly isRecord?: boolean;
}

/** How a set of units reads as one preset's chapters. */
export interface PresetFit {
  readonly preset: Preset;
  /** In the units' order. */
  readonly units: readonly Recognised[];
  readonly language: Language;
  readonly chapterCount: number;
  /** How many chapters have a title that only a template would give. */
  readonly telling: number;
  /** Enough speaks for this preset to choose it unasked. */
  readonly isConvincing: boolean;
}

/** `name` is all that the units are called together: their path, and the title above them. */
export function readAs(preset: Preset, units: readonly Unit[], name: string): PresetFit {
  const isNamed = name.toLowerCase().includes(preset.name);
  const { suspects, agreeing } = suspectsOf(preset, units, isNamed);
  const chosen = new Map<Unit, Chapter>();
  const taken = new Set<Chapter>();
  const likeliestFirst = suspects.toSorted((a, b) => standing(b) - standing(a));
  for (const clue of CLUES) {
    for (const suspect of likeliestFirst) {
      const chapter = clue(suspect);
      if (!chapter || chosen.has(suspect.unit) || (preset.isNumbered && taken.has(chapter))) continue;
      chosen.set(suspect.unit, chapter);
      taken.add(chapter);
    }
  }
  const matches = suspects.flatMap(({ unit, match }) =>
    match && chosen.get(unit) === match.chapter ? match : [],
  );
  const telling = new Set(matches.filter((match) => match.isTelling).map(({ chapter }) => chapter)).size;
  const exact = new Set(matches.filter(({ share }) => share === 1).map(({ chapter }) => chapter)).size;
  const isMostlyChapters = 2 * chosen.size >= units.length;
  const spoken = (language: Language) => sum(matches, (match) => Number(match.language === language));
  return {
    preset,
    units: units.map((unit) => ({ unit, chapter: chosen.get(unit) })),
    language: LANGUAGES.toSorted((a, b) => spoken(b) - spoken(a))[0],
    chapterCount: taken.size,
    telling,
    isConvincing:
      (isNamed && taken.size >= 2) ||
      telling >= 3 ||
      (isMostlyChapters && telling >= 2 && taken.size >= 3) ||
      (isMostlyChapters && agreeing >= (telling > 0 ? 3 : 5)) ||
      (isMostlyChapters && (preset.isComplete ? exact >= 8 : telling > 0 && exact >= 4)),
  };
}

function suspectsOf(preset: Preset, units: readonly Unit[], isNamed: boolean) {
  const all = units
    .filter(({ names }) => !is('housekeeping', names[0]))
    .map((unit): Suspect => {
      const numbered = preset.isNumbered ? preset.chapters[(unit.number ?? 0) - 1] : undefined;
      // Where its title and its file's name differ, the one that fits its number is meant.
      const fitting = unit.names.filter(
        (name) => numbered && matchChapter(preset, [name])?.chapter === numbered,
      );
      const best = matchChapter(preset, unit.names);
      return { unit, numbered, match: best?.isTelling ? best : (matchChapter(preset, fitting) ?? best) };
    });
  const chaptersOf = (some: readonly Suspect[]) => new Set(some.map(({ numbered }) => numbered)).size;
  const numbered = all.filter((each) => each.numbered);
  const inPlace = numbered.filter((each) => isFair(each.match) && each.match.chapter === each.numbered);
  const agreeing = chaptersOf(inPlace);
  const disagreeing = numbered.filter(
    ({ unit, match, numbered }) => match?.share === 1 && !unit.isPart && match.chapter !== numbered,
  ).length;
  // In a language that we do not know, only the template's name and a full run of numbers are left to go by.
  const isFullRun = isNamed && chaptersOf(numbered) >= preset.chapters.length - 2;
  const trustsNumbers = (agreeing >= (isNamed ? 2 : 3) || isFullRun) && agreeing >= 2 * disagreeing;
  if (trustsNumbers) return { suspects: all, agreeing };
  // Where later chapters were renumbered, a number still holds between two that are in their place.
  const held = new Set(inPlace.map(({ unit }) => unit.number));
  const isFlanked = ({ number = NaN, isPart }: Unit) =>
    !isPart && held.has(number - 1) && held.has(number + 1);
  return {
    suspects: all.map((each) => (isFlanked(each.unit) ? each : { ...each, numbered: undefined })),
    agreeing: 0,
  };
}

/** Of several that could be one chapter, its entry page: not a part, a folder or an index, and aptly named. */
function standing({ unit, match, numbered }: Suspect): number {
  const agrees = numbered !== undefined && match?.chapter === numbered;
  const named = 4 * Number(agrees) + Number(match?.isTelling ?? false) + (match?.share ?? 0);
  return named - (unit.isPart ? 8 : 0) - (unit.folder ? 1.5 : 0) - (unit.isOpening ? 3 : 0);
}

/** The template that the units follow best, if they follow any. A preset that the user named needs one chapter. */
export function bestReading(readings: readonly PresetFit[], isGiven: boolean): PresetFit | undefined {
  return readings
    .filter(({ isConvincing, chapterCount }) => isConvincing || (isGiven && chapterCount > 0))
    .sort((a, b) => b.telling - a.telling || b.chapterCount - a.chapterCount)
    .at(0);
}
