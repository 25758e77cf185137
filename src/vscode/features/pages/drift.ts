import * as vscode from 'vscode';
import { driftOf } from '../../../completeness/drift';
import { anchorsIn } from '../../../authoring/anchors';
import { guarded } from '../../faults';
import type { Feature } from '../../feature';
import { settingsFor } from '../../settings';

/** An estimate reads a section's pages, so a long `sad.yaml` gets hints for its first sections only. */
const MOST_SECTIONS = 300;

/** Hints, in the files on screen, where a declared level is far from what the content shows. */
export const drift: Feature = ({ workspaceSads, log }) => {
  const collection = vscode.languages.createDiagnosticCollection('sadPlanner.drift');
  let fixes = new Map<string, { line: number; action: vscode.CodeAction }[]>();
  let round = 0;

  const hintsFor = async (document: vscode.TextDocument) => {
    const { uri } = document;
    const { workspaceSad, path = '' } = workspaceSads.locate(uri) ?? {};
    if (!workspaceSad || !settingsFor(uri).driftHints) return [];
    const { project, folder } = workspaceSad;
    const anchors = anchorsIn(project, path).slice(0, MOST_SECTIONS);
    if (anchors.length === 0) return [];
    const drifts = await driftOf(await folder.pages, project, [...new Set(anchors.map(({ id }) => id))]);
    return drifts.flatMap(({ id, estimated, message }) =>
      anchors
        .filter((anchor) => anchor.id === id && anchor.line <= document.lineCount)
        .map(({ line }) => {
          const { range, firstNonWhitespaceCharacterIndex: indent } = document.lineAt(line - 1);
          const hint = new vscode.Diagnostic(
            range.with(range.start.translate(0, indent)),
            message,
            vscode.DiagnosticSeverity.Hint,
          );
          const title = `Set the level to "${project.sad.levels[estimated]}"`;
          const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
          action.diagnostics = [Object.assign(hint, { source: 'SAD Planner', code: 'level-drift' })];
          action.command = { title, command: 'sadPlanner.setLevel', arguments: [uri, id, estimated] };
          return { line: line - 1, action };
        }),
    );
  };
  const update = async () => {
    const own = ++round;
    const next: typeof fixes = new Map();
    for (const { document } of vscode.window.visibleTextEditors)
      next.set(document.uri.toString(), await hintsFor(document));
    if (own !== round) return;
    fixes = next;
    collection.clear();
    for (const [uri, hints] of next)
      collection.set(
        vscode.Uri.parse(uri),
        hints.flatMap(({ action }) => action.diagnostics ?? []),
      );
  };
  const refresh = guarded(log, update);

  return [
    collection,
    workspaceSads.onDidChange(refresh),
    vscode.window.onDidChangeVisibleTextEditors(refresh),
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('sadPlanner.driftHints') && refresh(),
    ),
    vscode.languages.registerCodeActionsProvider(
      { scheme: 'file' },
      {
        provideCodeActions: ({ uri }, { start, end }) =>
          fixes
            .get(uri.toString())
            ?.filter(({ line }) => start.line <= line && line <= end.line)
            .map(({ action }) => action),
      },
    ),
  ];
};
