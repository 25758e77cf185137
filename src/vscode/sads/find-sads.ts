import * as vscode from 'vscode';
import { UserError } from '../../common/user-error';
import { CONFIG_FILE, nameOf } from '../../files/paths';
import { isError } from '../../format/diagnostic';
import type { Folder } from './folder';
import { canBePlanned, type WorkspaceSad } from './workspace-sad';
import type { WorkspaceSads } from './workspace-sads';

/** The SADs that could be planned, at least one: those that are declared, or else a preview. */
export async function findSads(
  workspaceSads: WorkspaceSads,
  given: vscode.Uri | undefined,
  signal: AbortSignal,
): Promise<WorkspaceSad[]> {
  await workspaceSads.reread();
  signal.throwIfAborted();
  const place = given && workspaceSads.locate(given);
  if (place?.workspaceSad && canBePlanned(place.workspaceSad)) return [place.workspaceSad];
  const folders = place ? [place.folder] : workspaceSads.folders;
  const known = workspaceSads.all.filter(({ folder }) => folders.includes(folder));
  if (known.some(canBePlanned)) return known.filter(canBePlanned);
  assertConfigsAreSound(known);

  for (const folder of folders) {
    const workspaceSad = await startPreview(workspaceSads, folder, undefined, signal);
    if (workspaceSad && (folders.length === 1 || !folder.preview?.isSkeleton)) return [workspaceSad];
  }
  const skeleton = folders.length > 1 && (await startPreview(workspaceSads, folders[0], undefined, signal));
  if (!skeleton)
    throw new UserError('No architecture documents could be read. "SAD Planner: Show log" says why.');
  return [skeleton];
}

/** Cancelling leaves the folder as it was. */
export async function startPreview(
  workspaceSads: WorkspaceSads,
  folder: Folder,
  docs: string | undefined,
  signal: AbortSignal,
): Promise<WorkspaceSad | undefined> {
  const earlier = folder.previewRequest;
  const workspaceSad = await workspaceSads.preview(folder, { docs, signal, despiteErrors: true });
  if (signal.aborted) folder.requestPreview(earlier);
  signal.throwIfAborted();
  return workspaceSad;
}

/** A `sad.yaml` that cannot be read may well declare sections, so a preview would mislead. */
function assertConfigsAreSound(workspaceSads: readonly WorkspaceSad[]): void {
  const problem = workspaceSads
    .flatMap(({ project }) => project.diagnostics)
    .find((diagnostic) => isError(diagnostic) && nameOf(diagnostic.file) === CONFIG_FILE);
  if (!problem) return;
  void vscode.commands.executeCommand('workbench.actions.view.problems');
  throw new UserError(`There is nothing to plan. ${problem.file}:${problem.line}: ${problem.message}`);
}
