import * as vscode from 'vscode';
import { idsIn } from '../../../authoring/anchors';
import { draftMoveFromToml } from '../../../authoring/toml';
import type { Diagnostic, Fix } from '../../../format/diagnostic';
import { guardedProvider } from '../../faults';
import { command, type Feature } from '../../feature';
import { rangeOf } from '../../files/editor-files';
import { showProblems, SOURCE, toProblem } from '../../problems';
import type { WorkspaceSad } from '../../sads/workspace-sad';
import { write } from '../../writing';

export const diagnostics: Feature = (services) => {
  const { workspaceSads } = services;
  const collection = vscode.languages.createDiagnosticCollection('sadPlanner');
  const publish = () =>
    showProblems(
      collection,
      workspaceSads.all.flatMap(({ folder, project }) =>
        project.diagnostics.flatMap((diagnostic) =>
          folder.isUnwritten(diagnostic.file) ? [] : { folder, diagnostic },
        ),
      ),
    );
  const provideCodeActions = async (
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ) => {
    // A fix must be made for the text as it is now.
    if (context.diagnostics.some(({ source }) => source === SOURCE)) await workspaceSads.refresh();
    const { workspaceSad, path } = workspaceSads.locate(document.uri) ?? {};
    if (!workspaceSad || path === undefined) return [];
    const here = workspaceSad.project.diagnostics.filter(
      (each) => each.file === path && each.line - 1 <= range.end.line && range.start.line <= each.endLine - 1,
    );
    return [
      ...here.flatMap((each) => actionsFor(workspaceSad, each, document.uri)),
      ...pageOffers(workspaceSad, path, range, document.uri),
    ];
  };
  return [
    collection,
    workspaceSads.onDidChange(publish),
    vscode.languages.registerCodeActionsProvider(
      { scheme: 'file' },
      guardedProvider(services.log, { provideCodeActions }),
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    command(services, 'moveFromToml', async (uri: vscode.Uri) => {
      const { workspaceSad, path } = workspaceSads.locate(uri) ?? {};
      if (workspaceSad && path)
        await write(
          services,
          workspaceSad.folder,
          await draftMoveFromToml(workspaceSad.folder.files, workspaceSad.project.sad.root, path),
          true,
        );
    }),
  ];
};

const quickFix = (title: string, rest: Partial<vscode.CodeAction>) =>
  Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), rest);

const commandFix = (title: string, name: string, ...args: unknown[]) =>
  quickFix(title, { command: { title, command: `sadPlanner.${name}`, arguments: args } });

function actionsFor({ folder }: WorkspaceSad, diagnostic: Diagnostic, uri: vscode.Uri): vscode.CodeAction[] {
  const { code, fixes = [] } = diagnostic;
  const toAction = ({ title, at, text }: Fix) => {
    const edit = new vscode.WorkspaceEdit();
    edit.replace(folder.files.uriOf(at.file), rangeOf(at), text);
    return quickFix(title, { edit, isPreferred: fixes.length === 1 });
  };
  const actions =
    code === 'toml-front-matter'
      ? [commandFix('Move the declaration to sad.yaml', 'moveFromToml', uri)]
      : fixes.map(toAction);
  return actions.map((action) => Object.assign(action, { diagnostics: [toProblem(diagnostic)] }));
}

/** On the `file` line of a section whose page does not exist. */
function pageOffers(
  { project }: WorkspaceSad,
  path: string,
  { start }: vscode.Range,
  uri: vscode.Uri,
): vscode.CodeAction[] {
  return idsIn(project, path).flatMap((id) => {
    const { page, declaration } = project.sources.get(id) ?? {};
    const node = !page && declaration?.error === undefined && declaration?.nodes.file;
    const isHere = node && declaration.document.lines.lineAt(node.start) === start.line + 1;
    return isHere ? commandFix(`Create ${declaration.file}`, 'createPage', uri, id) : [];
  });
}
