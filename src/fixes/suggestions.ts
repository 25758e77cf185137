import { groupBy } from '../common/groups';
import { applyEdit, LineIndex, type TextEdit } from '../common/text';
import type { FileChange, FileSystem } from '../files/file-system';
import type { Finding } from '../model/sad';

/** One page with its sure suggestions written in. */
export interface SuggestedChange extends FileChange {
  readonly before: string;
  /** By offsets in `before`, in order, and none overlapping. */
  readonly edits: readonly TextEdit[];
  /** The findings that it mends. */
  readonly findings: readonly Finding[];
}

export const hasSureSuggestion = (finding: Finding): finding is Finding & { suggestion: string } =>
  finding.isSure === true && finding.suggestion !== undefined && finding.suggestion !== finding.path;

/** The changes that write every sure suggestion. One whose text no longer stands in its place is left out. */
export async function draftSuggestions(
  files: Pick<FileSystem, 'read'>,
  findings: readonly Finding[],
): Promise<SuggestedChange[]> {
  const changes: SuggestedChange[] = [];
  for (const [path, inPage] of groupBy(findings.filter(hasSureSuggestion), ({ file }) => file)) {
    const before = await files.read(path);
    if (before === undefined) continue;
    const lines = new LineIndex(path, before);
    const edits: TextEdit[] = [];
    const mended: Finding[] = [];
    // Of two that overlap, the longer holds the other, as a path holds a name.
    inPage.sort((a, b) => a.line - b.line || a.column - b.column || b.path.length - a.path.length);
    for (const finding of inPage) {
      const start = lines.offsetAt(finding.line, finding.column);
      if (lines.lineAt(start) !== finding.line || !before.startsWith(finding.path, start)) continue;
      const edit = { start, end: start + finding.path.length, text: finding.suggestion };
      const last = edits.at(-1);
      if (!last || last.end <= start) edits.push(edit);
      // A page that two sections include has each finding twice.
      else if (last.start !== start || last.end !== edit.end || last.text !== edit.text) continue;
      mended.push(finding);
    }
    if (edits.length > 0)
      changes.push({ path, before, after: edits.reduceRight(applyEdit, before), edits, findings: mended });
  }
  return changes;
}
