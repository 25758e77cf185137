import type { Point } from '../completeness/point';
import type { Finding } from '../model/sad';
import { isRaise, type Work } from '../planning/work';

/** What to write in one section, for someone who missed the planning meeting. */
export interface Brief extends Pick<Work, 'id' | 'title' | 'file' | 'line' | 'from' | 'to' | 'cost'> {
  readonly readers: readonly { readonly name: string; readonly wants: number }[];
  /** The ids of the sections to read first. */
  readonly needs: readonly string[];
  /** Those that the work mends. */
  readonly findings: readonly Finding[];
  readonly points: readonly Point[];
  /** What the repository holds on the section's subject, and the section does not name yet. */
  readonly facts: readonly RepositoryFact[];
  /** For a new chapter: where its heading goes, or which master file must include it. */
  readonly note?: string;
  /** Insert outline has something to add. */
  readonly hasOutline: boolean;
  /** Something was written, and no item is missing, so the author may mark it as done. */
  readonly isReady: boolean;
}

/** One thing that was read in the repository. Its paths run from the code's root. */
export interface RepositoryFact {
  readonly kind: 'module' | 'service' | 'image' | 'chart' | 'workflow' | 'record';
  readonly name: string;
  /** The module's folder, or the file that was read. */
  readonly path: string;
  /** Plain text. */
  readonly description?: string;
  /** The file that gives the description, where that is not `path`. */
  readonly source?: string;
}

/** A repair alone has no checklist. */
export const checklistOf = (brief: Brief | undefined): readonly Point[] =>
  brief && isRaise(brief) ? brief.points : [];
