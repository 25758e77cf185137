import type { Pages } from '../content/pages';
import { sectionOf } from '../model/sad';
import type { Project } from '../project/project';
import { estimate, onScale } from './estimate';
import { SectionTexts } from './text/section-text';

/** A declared level that the content no longer bears out. */
export interface Drift {
  readonly id: string;
  readonly estimated: number;
  readonly message: string;
}

const LEAST_DRIFT = 2;

export async function driftOf(pages: Pages, project: Project, ids: readonly string[]): Promise<Drift[]> {
  const texts = SectionTexts.ofProject(pages, project);
  const { sad, sources } = project;
  const drifts: Drift[] = [];
  for (const id of ids) {
    const section = sectionOf(sad, id);
    const { level, error } = section;
    const source = sources.get(id);
    if (!source?.page || error !== undefined) continue;
    const guess = estimate((await texts.of(section)).blocks);
    const estimated = onScale(guess.level, sad.levels);
    // An estimate has four levels. On a finer scale it must be as far off as two of its own.
    if (Math.abs(estimated - level) < Math.max(LEAST_DRIFT, onScale(LEAST_DRIFT, sad.levels))) continue;
    const message = `The level is "${sad.levels[level]}", but the content reads like "${sad.levels[estimated]}": ${guess.evidence}.`;
    drifts.push({ id, estimated, message });
  }
  return drifts;
}
