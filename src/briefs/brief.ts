import type { Point } from '../completeness/point';
import type { Finding } from '../model/sad';
import { isRaise, type Work } from '../planning/work';

/** What to write in one section, for someone who missed the planning meeting. */
export interface Brief extends Pick<Work, 'id' | 'title' | 'file' | 'line' | 'from' | 'to' | 'cost'> {
  readonly readers: readonly { readonly name: string; readonly wants: number }[];
  /** The ids of the sections to read first. */
  readonly needs: readonly string[];
  readonly findings: readonly Finding[];
  readonly points: readonly Point[];
  /** Every point that the page can tell is there, so the author may mark it as done. */
  readonly isReady: boolean;
}

/** A repair alone has no checklist. */
export const checklistOf = (brief: Brief | undefined): readonly Point[] =>
  brief && isRaise(brief) ? brief.points : [];
