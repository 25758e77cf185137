import * as vscode from 'vscode';
import { groupBy } from '../common/groups';
import type { Diagnostic } from '../format/diagnostic';
import { rangeOf } from './files/editor-files';
import type { Folder } from './sads/folder';

export const SOURCE = 'SAD Planner';

/** The editor takes no more for one file. */
const MOST_PER_FILE = 1000;

const { Error, Warning, Information } = vscode.DiagnosticSeverity;
const SEVERITIES = { error: Error, warning: Warning, information: Information };

export const toProblem = (diagnostic: Diagnostic): vscode.Diagnostic =>
  Object.assign(
    new vscode.Diagnostic(rangeOf(diagnostic), diagnostic.message, SEVERITIES[diagnostic.severity]),
    {
      source: SOURCE,
      code: diagnostic.code,
    },
  );

/** Shows these in the Problems view, in place of what the collection held. */
export function showProblems(
  collection: vscode.DiagnosticCollection,
  all: readonly { readonly folder: Folder; readonly diagnostic: Diagnostic }[],
): void {
  const byFile = groupBy(all, ({ folder, diagnostic }) => `${folder.info.index}:${diagnostic.file}`);
  collection.clear();
  collection.set(
    [...byFile.values()].map((inFile): [vscode.Uri, vscode.Diagnostic[]] => {
      const shown = inFile.slice(0, MOST_PER_FILE).map(({ diagnostic }) => toProblem(diagnostic));
      if (inFile.length > MOST_PER_FILE)
        shown[MOST_PER_FILE - 1].message +=
          ` ${inFile.length - MOST_PER_FILE} more in this file are not shown.`;
      return [inFile[0].folder.files.uriOf(inFile[0].diagnostic.file), shown];
    }),
  );
}
