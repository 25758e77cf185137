import { titleKey } from '../../content/title-words';
import { is, mentions, wordsBeside } from '../../content/vocabulary';

/** How plainly a name says that a document describes the architecture of the whole. */
export const NAMING = {
  none: 0,
  /** "plugin-architecture". */
  inPassing: 1,
  /** "design", "internals". */
  likely: 2,
  /** "Software Architecture Document". */
  plain: 3,
} as const;

export type Naming = (typeof NAMING)[keyof typeof NAMING];

const VERSION = /^v?\d+$/;

/** The words of `project`, the project's own name, add nothing to a name. */
export function namingOf(name: string, project = ''): Naming {
  const isAboutArchitecture = mentions('architecture', name);
  if (!isAboutArchitecture && !mentions('design', name)) return NAMING.none;
  const known = titleKey(project).split(' ');
  const isAll = wordsBeside(['architecture', 'design', 'filler'], name).every(
    (word) => known.includes(word) || VERSION.test(word),
  );
  if (isAboutArchitecture) return isAll ? NAMING.plain : NAMING.inPassing;
  // A "design system" is a set of colours and buttons.
  return is('design', name) || (isAll && !/design.?system/i.test(name)) ? NAMING.likely : NAMING.none;
}

export const strongest = (...namings: Naming[]): Naming => Math.max(NAMING.none, ...namings) as Naming;
