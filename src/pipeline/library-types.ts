import type { Section } from '../model/sad';
import type { PlanOptions } from '../planning/plan';

// Kept apart, so that the library's declarations need no types of Node.

export interface ReadOptions {
  /** Where nothing is declared, use what `init` would declare. Nothing is written. */
  readonly preview?: boolean;
  /** The file or folder to preview. It implies `preview`. */
  readonly docs?: string;
  /** `false` leaves git's history unread. */
  readonly history?: boolean;
}

export interface BriefOptions extends PlanOptions {
  /** One section, by its id, path or file name. Default: all the work of the plan. */
  readonly id?: string;
  /** The level that it is to reach. Default: the plan's, else the next. */
  readonly to?: number;
}

/** A section that names some changed paths. */
export interface AffectedSection extends Pick<Section, 'id' | 'title' | 'file' | 'line'> {
  /** Those of the given paths that it names. */
  readonly paths: readonly string[];
  /** One of its own pages is among the paths. */
  readonly changed: boolean;
}
