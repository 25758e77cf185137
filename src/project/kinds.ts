import { closest, didYouMean, looseKey } from '../common/names';
import type { Diagnostic } from '../format/diagnostic';
import { Reader } from '../format/reader';
import { GENERAL_KIND, KINDS } from '../presets/checklists';
import type { Project } from './project';

const chapterIdOf = (kind: string) => kind.slice(kind.indexOf('/') + 1);

/** The kind that a text names, in full or by its chapter alone: `arc42/context`, `context`. */
export const kindNamed = (typed: string): string | undefined =>
  KINDS.find((kind) => [kind, chapterIdOf(kind)].map(looseKey).includes(looseKey(typed)));

/** A warning for each `kind` that names no checklist. */
export function kindWarnings({ sources }: Pick<Project, 'sources'>): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const { declaration } of sources.values()) {
    const { kind, nodes, document } = declaration;
    if (kind === undefined || !nodes.kind || kindNamed(kind)) continue;
    const suggestion =
      closest(kind, KINDS) ?? kindNamed(closest(chapterIdOf(kind), KINDS.map(chapterIdOf)) ?? '');
    const remedy = didYouMean(suggestion, `Use one such as arc42/context or ${GENERAL_KIND}, or remove it.`);
    const reader = new Reader(document, warnings);
    reader.warn(
      nodes.kind,
      'unknown-kind',
      `Unknown kind "${kind}". ${remedy}`,
      reader.changeTo(nodes.kind, suggestion),
    );
  }
  return warnings;
}
