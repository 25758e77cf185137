import { Lookup } from '../lookup';
import type { Occurrence, Mention } from '../mention';
import type { ReadSection } from '../read-sections';

/** Text that leads nowhere today, and may have been meant as a path of this repository. */
export interface Doubt extends Occurrence, Pick<Mention, 'style' | 'isPinned'> {
  /** The path that it spells, without what stands around one. */
  readonly path: string;
  readonly isFolder?: boolean;
  /** The folders from which it may run, the likeliest first. */
  readonly bases: readonly string[];
  /** It may also be the end of a longer path. */
  readonly mayBeShort?: boolean;
  /** It is dead even where history never held it, as a link is. */
  readonly isDeadAnyway?: boolean;
}

export interface DoubtContext {
  readonly lookup: Lookup;
  /** The page of the section, which may include the passage from another folder. */
  readonly sectionFile: string;
  /** Whether a web address's `owner/name` is this repository. */
  readonly isOwnRepository: (name: string) => boolean;
  /** The document writes paths from the root with a slash before them. */
  readonly startsPathsWithSlash: boolean;
}

/** One way of writing a path that only the `checks` key looks at. */
export type DoubtfulForm = (
  passage: ReadSection['passages'][number],
  context: DoubtContext,
) => Iterable<Doubt>;
