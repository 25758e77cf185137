import { messageOf, UserError } from '../common/user-error';
import { resolvePath } from '../files/paths';
import { draftSuggestions } from '../fixes/suggestions';
import type { Finding } from '../model/sad';
import type { OpenFolder } from './open';

export interface FixResult {
  /** The findings whose suggestions were written, or would be. */
  readonly fixed: readonly Finding[];
  /** Why a page was left as it was. */
  readonly failures: readonly string[];
}

/** Writes every sure suggestion. Each page is written whole or not at all, and one that fails stops no other. */
export async function fixFindings(
  { repository: { fileSystem, folder } }: OpenFolder,
  findings: readonly Finding[],
  { dryRun = false } = {},
): Promise<FixResult> {
  // A page may include a file that lies above the documents' folder.
  const fromTop = (path: string) => resolvePath(folder, path) ?? path;
  const fixed: Finding[] = [];
  const failures: string[] = [];
  for (const change of await draftSuggestions({ read: (path) => fileSystem.read(fromTop(path)) }, findings)) {
    try {
      if (!dryRun) await fileSystem.write({ ...change, path: fromTop(change.path) });
      fixed.push(...change.findings);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push(messageOf(error));
    }
  }
  return { fixed, failures };
}
