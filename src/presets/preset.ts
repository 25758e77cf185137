import type { RoleId } from './roles';

export const PRESET_NAMES = ['arc42', 'views-and-beyond', '4+1', 'guidebook', 'generic'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/** By role: the weight, and the level that it wants. */
export type Readers = Readonly<Partial<Record<RoleId, readonly [weight: number, wants: number]>>>;

/** The starting values for a section. They are ours, not those of any template's authors. */
export interface Defaults {
  readonly effort: readonly [number, number, number];
  /** Chapters that must be as detailed as this one. */
  readonly follows?: readonly string[];
  /** Chapters that must have an overview before this one is raised. */
  readonly needsOverviewOf?: readonly string[];
  readonly readers: Readers;
}

export interface Chapter extends Defaults {
  /** No two chapters share one. Its titles stand under this key in `languages/`. */
  readonly id: string;
  /** What a section's `kind` calls it: `arc42/context`. */
  readonly kind: string;
  /** Chapters whose titles it answers to, in a preset that lacks them. */
  readonly standsFor?: readonly string[];
  /** What to write there. */
  readonly prompt?: string;
}

export interface Preset {
  readonly name: PresetName;
  readonly summary: string;
  readonly budget: number;
  /** Presets share the chapters that they have in common. */
  readonly chapters: readonly Chapter[];
  /** A chapter's place in the list is its number in documents, and it comes only once. */
  readonly isNumbered?: boolean;
  /** A chapter that is missing gets a section all the same. */
  readonly isComplete?: boolean;
  /** The highest level that anybody wants. */
  readonly mostWanted?: number;
}

/** The chapters that a preset brings, by id. */
export function chaptersOf<Id extends string>(
  preset: PresetName,
  chapters: Record<Id, Omit<Chapter, 'id' | 'kind'>>,
): Record<Id, Chapter> {
  const entries = Object.entries<Omit<Chapter, 'id' | 'kind'>>(chapters);
  return Object.fromEntries(
    entries.map(([id, chapter]) => [id, { id, kind: `${preset}/${id}`, ...chapter }]),
  ) as Record<Id, Chapter>;
}
