import * as vscode from 'vscode';
import { draftIgnore } from '../../../fixes/ignore';
import { draftModuleLine } from '../../../fixes/module-line';
import { withoutEntry } from '../../../fixes/remove-entry';
import { rewritten } from '../../../mentions/rewrite';
import { relativeTo } from '../../../files/paths';
import { Document } from '../../../format/document';
import type { Finding } from '../../../model/sad';
import { guardedProvider } from '../../faults';
import { command, withoutIcons, type Feature, type Services } from '../../feature';
import { SOURCE } from '../../problems';
import { showPlace } from '../../showing';
import type { WorkspaceSad } from '../../sads/workspace-sad';
import { write } from '../../writing';
import { findingsOf, PAGES, sadsAround, standsIn } from './places';
import { placesLike } from './suggestions';
import { warningOf } from './warnings';

/** Use the suggestion, remove a dead entry, add a line for a module, or ignore a finding. */
export const quickFixes: Feature = (services) => {
  const { workspaceSads } = services;
  const provideCodeActions = async (
    document: vscode.TextDocument,
    range: vscode.Range,
    context: vscode.CodeActionContext,
  ) => {
    if (!context.diagnostics.some(({ source }) => source === SOURCE)) return [];
    // A fix must be made for the text as it is now.
    await workspaceSads.refresh();
    return sadsAround(workspaceSads, document.uri).flatMap((workspaceSad) =>
      findingsOf(workspaceSad)
        .filter(
          (finding) =>
            finding.file === workspaceSad.folder.pathOf(document.uri) &&
            warningOf(finding).range.intersection(range),
        )
        .flatMap((finding) =>
          fixesFor(workspaceSad, finding, document).map((fix) =>
            Object.assign(fix, { diagnostics: [warningOf(finding)] }),
          ),
        ),
    );
  };
  const onSad =
    (action: (workspaceSad: WorkspaceSad, finding: Finding) => Promise<unknown>) =>
    (key: string, finding: Finding) => {
      const workspaceSad = workspaceSads.all.find((each) => each.key === key);
      return workspaceSad && action(workspaceSad, finding);
    };
  return [
    vscode.languages.registerCodeActionsProvider(
      PAGES,
      guardedProvider(services.log, { provideCodeActions }),
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
    command(services, 'addModuleLine', onSad(addModuleLine)),
    command(
      services,
      'ignoreFinding',
      onSad((workspaceSad, finding) => ignore(services, workspaceSad, finding)),
    ),
  ];
};

const quickFix = (title: string, rest: Partial<vscode.CodeAction>) =>
  Object.assign(new vscode.CodeAction(withoutIcons(title), vscode.CodeActionKind.QuickFix), rest);

function fixesFor(
  workspaceSad: WorkspaceSad,
  finding: Finding,
  document: vscode.TextDocument,
): vscode.CodeAction[] {
  const { code, path, suggestion } = finding;
  const { key, folder, project } = workspaceSad;
  const running = (title: string, name: string, ...args: unknown[]) =>
    quickFix(title, { command: { title, command: `sadPlanner.${name}`, arguments: args } });
  const fixes: vscode.CodeAction[] = [];
  if (canBeWritten(workspaceSad, finding)) {
    const places = placesLike(workspaceSad, finding).length;
    const title = `Change to ${suggestion}${places > 1 ? ` in all ${places} places` : ''}`;
    fixes.push(Object.assign(running(title, 'useSuggestion', finding, key), { isPreferred: true }));
  }
  if (code === 'dead-reference') fixes.push(...removal(workspaceSad, finding, document));
  if (code === 'undocumented-module')
    fixes.push(running(`Add a line for ${path}`, 'addModuleLine', key, finding));
  if (code !== 'unfinished' && project.config.code) {
    const title = folder.preview ? `Keep this set-up, and ignore ${path}` : `Ignore ${path}`;
    fixes.push(running(title, 'ignoreFinding', key, finding));
  }
  return fixes;
}

const mentionOf = ({ project: { code } }: WorkspaceSad, { section, file, line, column }: Finding) =>
  code?.mentions
    .get(section)
    ?.find((each) => each.file === file && each.line === line && each.column === column);

/** An entry of a tree that has moved to another folder cannot just be given its new path. */
function canBeWritten(workspaceSad: WorkspaceSad, finding: Finding): boolean {
  if (finding.suggestion === undefined || finding.isPinned) return false;
  if (finding.isSure || finding.code === 'dead-name') return true;
  const mention = mentionOf(workspaceSad, finding);
  const root = workspaceSad.project.code?.root ?? '';
  return !!mention?.movedTo && rewritten(mention, mention.movedTo, root) === finding.suggestion;
}

function removal(
  workspaceSad: WorkspaceSad,
  finding: Finding,
  document: vscode.TextDocument,
): vscode.CodeAction[] {
  const mention = mentionOf(workspaceSad, finding);
  if (!mention || !standsIn(document, mention)) return [];
  const change = withoutEntry(new Document(finding.file, document.getText()), mention);
  if (!change) return [];
  const edit = new vscode.WorkspaceEdit();
  const range = new vscode.Range(document.positionAt(change.start), document.positionAt(change.end));
  edit.replace(document.uri, range, change.text);
  return [quickFix(`Remove the entry for ${finding.path}`, { edit })];
}

/** Its note is selected, so that typing replaces it. */
async function addModuleLine({ folder, project }: WorkspaceSad, finding: Finding): Promise<void> {
  const line = await draftModuleLine(await folder.pages, project, finding);
  if (!line) return;
  await folder.files.writeToBuffer(line);
  const { note } = line;
  await showPlace(folder, { ...note, file: line.path, length: note.endColumn - note.column });
}

/** An entry of a tree or a list is ignored by its whole path, so that its namesakes are still checked. */
async function ignore(services: Services, workspaceSad: WorkspaceSad, finding: Finding): Promise<void> {
  const { folder, project } = workspaceSad;
  const mention = finding.code === 'dead-reference' ? mentionOf(workspaceSad, finding) : undefined;
  const path = mention ? relativeTo(project.code?.root ?? '', mention.path) : finding.path;
  await write(services, folder, await draftIgnore(folder.workspace.fileSystem, project.sad.root, path), true);
}
