import type { Case } from './cases';
import { barePath, isSamePath, partsOf, withoutExtension } from './spelling';

/** A finding, as `check --json` prints it. */
export interface Reported {
  readonly code: string;
  readonly file: string;
  readonly line: number;
  readonly path: string;
  readonly suggestion?: string;
}

/** How far below a folder's line a tree may draw what the folder holds. */
const TREE_HEIGHT = 30;

function reportsPath({ path, line }: Reported, fault: Case): boolean {
  if (isSamePath(path, fault.text) || isSamePath(withoutExtension(path), fault.text)) return true;
  // A link and its label may spell one file in two ways.
  if (line === fault.line && fault.target !== undefined && isSamePath(path, fault.target)) return true;
  // A folder that is gone may be reported once, for all that a tree draws below it.
  const below = fault.line! - line;
  return below >= 0 && below < TREE_HEIGHT && `/${fault.target}`.includes(`/${barePath(path)}/`);
}

/** A qualified name may be reported whole, or by the part that is gone. */
function reportsName({ path }: Reported, { text, target = text }: Case): boolean {
  const [reported, gone] = [path, target].map((name) => ` ${partsOf(name).join(' ')} `);
  return reported.includes(gone);
}

/** The findings that tell of a case. A word can be both a path and a name, so either code serves for both. */
export function findingsOf(fault: Case, findings: readonly Reported[]): Reported[] {
  if (fault.kind === 'module')
    return findings.filter(({ code, path, suggestion }) =>
      // One change is one finding, so a renamed module is told of as the suggestion for its old name.
      code === 'undocumented-module'
        ? barePath(path) === fault.target
        : barePath(suggestion ?? '') === fault.target,
    );
  return findings
    .filter(({ code, file }) => ['dead-reference', 'dead-name'].includes(code) && file === fault.page)
    .filter((finding) => (fault.kind === 'path' ? reportsPath : reportsName)(finding, fault));
}

/** Whether a finding suggests what the maintainer wrote, be it with more or fewer of the folders or scopes above. */
export function suggestsRemedy({ suggestion }: Reported, { kind, replacement }: Case): boolean {
  if (suggestion === undefined || replacement === undefined) return false;
  if (kind === 'name') return isSamePath(partsOf(suggestion).join('/'), partsOf(replacement).join('/'));
  return isSamePath(suggestion, replacement) || isSamePath(withoutExtension(suggestion), replacement);
}
