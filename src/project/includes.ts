import { letOthersRun } from '../common/pacing';
import type { Diagnostic } from '../format/diagnostic';
import { Document } from '../format/document';
import { needsOtherFiles, type Page } from '../markup/page';
import { lineEnd } from '../common/text';
import type { Source } from './project';
import type { ReadResult, Workspace } from './workspace';

export const openIn = async (workspace: Workspace, path: string): Promise<ReadResult> =>
  workspace.read(await workspace.spelling(path));

export const pageOf = (workspace: Workspace, document: Document): Promise<Page> =>
  document.page((path) => openIn(workspace, path));

/** Reads those pages of the sections that need other files, and warns once of each include that is broken. */
export async function brokenIncludesOf(
  workspace: Workspace,
  sources: readonly Source[],
): Promise<Diagnostic[]> {
  const warnings = new Map<string, Diagnostic>();
  for (const page of new Set(sources.map((source) => source.page))) {
    await letOthersRun();
    if (!page || !needsOtherFiles(page)) continue;
    for (const broken of (await pageOf(workspace, page)).brokenIncludes) {
      const holder = await workspace.read(broken.file);
      if (!(holder instanceof Document)) continue;
      const { lines, text } = holder;
      const start = lines.offsetAt(broken.line, 1);
      const at = lines.locate({ start, end: lineEnd(text, start) });
      warnings.set(`${at.file}:${at.line}`, {
        ...at,
        severity: 'warning',
        code: 'broken-include',
        message: broken.message,
      });
    }
  }
  return [...warnings.values()];
}
