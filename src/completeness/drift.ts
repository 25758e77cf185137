import type { Project } from '../project/project';
import { sectionOf } from '../model/sad';
import { Coverage } from '../content/coverage';
import { estimate, onScale } from './estimate';
import type { Pages } from '../content/pages';

/** A declared level that the content no longer bears out. */
export interface Drift {
  readonly id: string;
  readonly estimated: number;
  readonly message: string;
}

const LEAST_DRIFT = 2;

export async function driftOf(
  pages: Pages,
  { sad, sources }: Project,
  ids: readonly string[],
): Promise<Drift[]> {
  const coverage = Coverage.ofProject(pages, { sources });
  const drifts: Drift[] = [];
  for (const id of ids) {
    const { level, error } = sectionOf(sad, id);
    const source = sources.get(id);
    if (!source?.page || error !== undefined) continue;
    const guess = estimate(await coverage.of(source.declaration));
    const estimated = onScale(guess.level, sad.levels);
    // An estimate has four levels. On a finer scale it must be as far off as two of its own.
    if (Math.abs(estimated - level) < Math.max(LEAST_DRIFT, onScale(LEAST_DRIFT, sad.levels))) continue;
    const message = `The level is "${sad.levels[level]}", but the content reads like "${sad.levels[estimated]}": ${guess.evidence}.`;
    drifts.push({ id, estimated, message });
  }
  return drifts;
}
