import * as vscode from 'vscode';
import type { FileChange } from '../../../files/file-system';
import { childOf, PLAN_FILE } from '../../../files/paths';
import { draftChanges } from '../../../project/write-changes';
import { UserError } from '../../../common/user-error';
import { draftAcceptance } from '../../../planning/accept';
import { describeProgress } from '../../../planning/progress';
import { currentPlan, sectionFrom, type SectionArgument } from '../../asking';
import { command, inform, write, type Feature, type Services } from '../../feature';
import type { Folder } from '../../folder';
import { tasksOf } from '../../tasks';

export const iteration: Feature = (services) => [
  command(services, 'accept', () => accept(services)),
  command(services, 'markDone', (argument: SectionArgument) => markDone(services, argument)),
  command(services, 'setLevel', (uri: vscode.Uri, id: string, level: number) =>
    setLevel(services, uri, id, level),
  ),
];

async function accept(services: Services): Promise<void> {
  const current = await currentPlan(services);
  if (!current) return;
  const { folder, project } = current.site;
  const { changes, unfinished } = await draftAcceptance(folder.files, project, current.plan);
  if (unfinished) {
    const detail = `The accepted plan is not finished: ${describeProgress(project.sad, unfinished)}.`;
    if (
      !(await vscode.window.showWarningMessage(
        'Replace the accepted plan?',
        { modal: true, detail },
        'Replace',
      ))
    )
      return;
  }
  await write(services, folder, changes);
  const path = childOf(project.sad.root, PLAN_FILE);
  const reminder =
    services.store.changes.length > 0 ? ' The what-if changes behind it are not saved yet.' : '';
  void inform(`The plan is in ${path}. Commit it for the team.${reminder}`, 'Open').then(
    (choice) => choice && vscode.window.showTextDocument(folder.files.uriOf(path)),
  );
}

/** A tree row brings its own level, since a section can be both agreed and recommended. */
async function markDone(
  services: Services,
  argument: SectionArgument | { id: string; to?: number },
): Promise<void> {
  const { sites, store } = services;
  await sites.discover();
  const tasks = tasksOf(store);
  const { site } = store;
  if (!site || tasks.size === 0)
    throw new UserError('Nothing is waiting to be done. Run "Plan next SAD iteration" first.');
  const { sad } = site.project;
  const section = await sectionFrom(
    sad,
    argument,
    'Which section is done?',
    sad.sections.filter(({ id }) => tasks.has(id)),
  );
  if (!section) return;
  const to =
    (typeof argument === 'object' && 'to' in argument ? argument.to : undefined) ?? tasks.get(section.id)?.to;
  if (to === undefined || to <= section.level)
    throw new UserError(`${section.title} has nothing waiting to be done.`);

  const changes = await setLevel(
    services,
    site.folder.files.uriOf(childOf(sad.root, PLAN_FILE)),
    section.id,
    to,
  );
  const progress = store.progress ? ` ${describeProgress(sad, store.progress)}.` : '';
  void inform(`${section.title} is now ${sad.levels[to]}.${progress}`, 'Undo').then(
    (choice) => choice && undo(services, site.folder, changes),
  );
}

/** `uri` is any file of the SAD. */
async function setLevel(
  services: Services,
  uri: vscode.Uri,
  id: string,
  value: number,
): Promise<FileChange[]> {
  await services.sites.refresh();
  const site = services.sites.locate(uri)?.site;
  if (!site) return [];
  const changes = await draftChanges(site.folder.files, site.project, [{ kind: 'level', id, value }]);
  await write(services, site.folder, changes);
  return changes;
}

function undo(services: Services, folder: Folder, changes: readonly FileChange[]): Promise<unknown> {
  const inverse = changes.map(({ path, before = '', after }) => ({ path, before: after, after: before }));
  return write(services, folder, inverse).catch((error: Error) => inform(error.message));
}
