import { letOthersRun } from '../common/pacing';
import { lineEnd } from '../common/text';
import type { Diagnostic } from '../format/diagnostic';
import { Document } from '../format/document';
import type { Surroundings } from '../markup/includer';
import { mayHaveWarnings, type Page } from '../markup/page';
import type { Source } from './project';
import type { ReadResult, Workspace } from './workspace';

export const openIn = async (workspace: Workspace, path: string): Promise<ReadResult> =>
  workspace.read(await workspace.spelling(path));

export const surroundingsOf = (workspace: Workspace): Surroundings => ({
  files: () => workspace.files(),
  isIgnored: (path) => workspace.isIgnored(path),
});

export const pageOf = (workspace: Workspace, document: Document): Promise<Page> =>
  document.page((path) => openIn(workspace, path), surroundingsOf(workspace));

/** Reads those pages of the sections that need it, and warns once of each broken include and of each limit that is met. */
export async function brokenIncludesOf(
  workspace: Workspace,
  sources: readonly Source[],
): Promise<Diagnostic[]> {
  const warnings = new Map<string, Diagnostic>();
  for (const page of new Set(sources.map((source) => source.page))) {
    await letOthersRun();
    if (!page || !mayHaveWarnings(page)) continue;
    const { blocks, brokenIncludes } = await pageOf(workspace, page);
    const faults = [
      ...brokenIncludes.map((broken) => ({ ...broken, code: 'broken-include' })),
      ...blocks.flatMap((block) =>
        block.kind === 'hidden' && block.warning
          ? { ...block, code: 'read-in-part', message: block.warning }
          : [],
      ),
    ];
    for (const { file, line, code, message } of faults) {
      const holder = await workspace.read(file);
      if (!(holder instanceof Document)) continue;
      const { lines, text } = holder;
      const start = lines.offsetAt(line, 1);
      const at = lines.locate({ start, end: lineEnd(text, start) });
      warnings.set(`${at.file}:${at.line} ${message}`, { ...at, severity: 'warning', code, message });
    }
  }
  return [...warnings.values()];
}
