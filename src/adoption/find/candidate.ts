import type { Pages } from '../../content/pages';
import type { PageIndex } from '../../content/page-index';
import { count } from '../../model/words';
import type { Language } from '../../presets/languages/language';
import type { Preset } from '../../presets/preset';
import type { Recognised } from '../chapters/chapters';
import type { Unit } from '../chapters/units';
import type { Naming } from './naming';

/** How documents came to notice, and the words that say so where they have no rival. */
export const ORIGINS = {
  template: 'its chapters follow a template',
  name: 'its name says that it is about the architecture',
  log: 'it is a decision log, and nothing else describes the architecture',
  topics: 'its pages describe the system, and nothing is named for the architecture',
  code: 'it goes through the parts of the code, and nothing is named for the architecture',
  request: 'it was asked for',
  declaration: 'it is declared already',
  skeleton: 'no architecture documents were found',
} as const;

/** Documents that could be declared as one SAD. */
export interface Candidate {
  /** The file that holds or includes them all, or else their folder. No two candidates share one. */
  readonly path: string;
  readonly folder: string;
  readonly origin: keyof typeof ORIGINS;
  readonly naming: Naming;
  readonly preset: Preset;
  readonly language?: Language;
  readonly sections: readonly Recognised[];
  /** Pages or headings among them that are no section. */
  readonly leftOut: readonly Unit[];
}

/** Where to look, and for what. */
export interface Search {
  readonly pages: Pages;
  /** The project's own pages, within the path that the user gave. */
  readonly pageIndex: PageIndex;
  /** The paths of all files, pages or not. */
  readonly files: readonly string[];
  /** Gets a sentence wherever a limit leaves something out. */
  readonly notes: string[];
  /** The path that the user gave; empty for the whole folder. */
  readonly docs: string | undefined;
  /** The preset that the user gave. */
  readonly preset: Preset | undefined;
  /** The name of the folder that is searched, where it lies inside a repository. */
  readonly rootName: string;
  readonly signal?: AbortSignal;
}

/** "arc42, 10 sections". */
export const describeCandidate = ({ preset, sections, origin }: Candidate, size = sections.length): string =>
  `${preset.name}, ${origin === 'skeleton' ? 'a new skeleton' : count(size, 'section')}`;

/** What `--docs` takes to choose it. */
export const pathToChoose = ({ path }: Candidate): string => path || '.';

export const filesOf = ({ sections }: Pick<Candidate, 'sections'>): Set<string> =>
  new Set(sections.map(({ unit }) => unit.file));
