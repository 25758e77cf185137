import * as vscode from 'vscode';
import { diagnosticOf } from '../../../checks/diagnostic';
import type { Finding } from '../../../model/sad';
import { rangeOf } from '../../files/editor-files';
import type { Feature } from '../../feature';
import { findingsOf } from './places';

/** The Problems view cannot usefully show more for one file. */
const MOST_PER_FILE = 1000;
/** The editor cuts a range off at the end of its line. */
const LINE_END = 1000;

export const SOURCE = 'SAD Planner';

export function warningOf(finding: Finding): vscode.Diagnostic {
  const diagnostic = diagnosticOf(finding);
  const { Information, Warning } = vscode.DiagnosticSeverity;
  const { code, column, length } = finding;
  const endColumn =
    code === 'undocumented-module' ? LINE_END : length ? column + length : diagnostic.endColumn;
  const severity = diagnostic.severity === 'information' ? Information : Warning;
  const warning = new vscode.Diagnostic(rangeOf({ ...diagnostic, endColumn }), diagnostic.message, severity);
  return Object.assign(warning, { source: SOURCE, code: finding.code });
}

/** Shows each finding at its place. */
export const warnings: Feature = ({ workspaceSads }) => {
  const collection = vscode.languages.createDiagnosticCollection('sadPlanner.code');
  const publish = () => {
    const byFile = new Map<string, [vscode.Uri, vscode.Diagnostic[]]>();
    for (const workspaceSad of workspaceSads.all) {
      for (const finding of findingsOf(workspaceSad).filter(
        ({ section }) => workspaceSad.project.sources.get(section)?.page,
      )) {
        const key = `${workspaceSad.folder.info.index}:${finding.file}`;
        const entry = byFile.get(key) ?? [workspaceSad.folder.files.uriOf(finding.file), []];
        if (entry[1].length < MOST_PER_FILE) entry[1].push(warningOf(finding));
        byFile.set(key, entry);
      }
    }
    collection.clear();
    collection.set([...byFile.values()]);
  };
  return [collection, workspaceSads.onDidChange(publish)];
};
