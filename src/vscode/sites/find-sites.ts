import * as vscode from 'vscode';
import { UserError } from '../../common/user-error';
import { CONFIG_FILE, nameOf } from '../../files/paths';
import { isError } from '../../format/diagnostic';
import type { Folder } from './folder';
import { hasSections, type Site } from './site';
import type { Sites } from './sites';

/** The SADs that could be planned, at least one: those that are declared, or else a preview. */
export async function findSites(
  sites: Sites,
  given: vscode.Uri | undefined,
  signal: AbortSignal,
): Promise<Site[]> {
  await sites.reread();
  signal.throwIfAborted();
  const place = given && sites.locate(given);
  if (place?.site && hasSections(place.site)) return [place.site];
  const folders = place ? [place.folder] : sites.folders;
  const known = sites.all.filter(({ folder }) => folders.includes(folder));
  if (known.some(hasSections)) return known.filter(hasSections);
  assertConfigsAreSound(known);

  for (const folder of folders) {
    const site = await startPreview(sites, folder, undefined, signal);
    if (site && (folders.length === 1 || !folder.preview?.isSkeleton)) return [site];
  }
  const skeleton = folders.length > 1 && (await startPreview(sites, folders[0], undefined, signal));
  if (!skeleton)
    throw new UserError('No architecture documents could be read. "SAD Planner: Show log" says why.');
  return [skeleton];
}

/** Cancelling leaves the folder as it was. */
export async function startPreview(
  sites: Sites,
  folder: Folder,
  docs: string | undefined,
  signal: AbortSignal,
): Promise<Site | undefined> {
  const earlier = folder.previewRequest;
  const site = await sites.preview(folder, { docs, signal });
  if (signal.aborted) folder.requestPreview(earlier);
  signal.throwIfAborted();
  return site;
}

/** A `sad.yaml` that cannot be read may well declare sections, so a preview would mislead. */
function assertConfigsAreSound(sites: readonly Site[]): void {
  const problem = sites
    .flatMap(({ project }) => project.diagnostics)
    .find((diagnostic) => isError(diagnostic) && nameOf(diagnostic.file) === CONFIG_FILE);
  if (!problem) return;
  void vscode.commands.executeCommand('workbench.actions.view.problems');
  throw new UserError(`There is nothing to plan. ${problem.file}:${problem.line}: ${problem.message}`);
}
