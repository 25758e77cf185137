import * as vscode from 'vscode';
import { checklistOf } from '../../../briefs/brief';
import { UserError } from '../../../common/user-error';
import type { FileChange } from '../../../files/file-system';
import { childOf, PLAN_FILE } from '../../../files/paths';
import { countFindings } from '../../../model/findings';
import { count } from '../../../model/words';
import { draftAcceptance } from '../../../planning/accepted/accept';
import { describeProgress } from '../../../planning/accepted/progress';
import { raisesById } from '../../../planning/result';
import { shiftsBetween } from '../../../planning/shifts';
import { isRaise } from '../../../planning/work';
import { draftChanges } from '../../../project/write-changes';
import { currentPlan, sectionFrom, type SectionArgument } from '../../asking';
import { cursorFirst } from '../../current-anchors';
import { command, withCancel, type Feature, type Services } from '../../feature';
import type { WorkspaceSad } from '../../sads/workspace-sad';
import { taskFor } from '../../tasks';
import { write } from '../../writing';
import { describeKept, informOfWrite } from '../../written';

export const iteration: Feature = (services) => [
  command(services, 'accept', () => accept(services)),
  command(services, 'markDone', (argument: SectionArgument) => markDone(services, argument)),
  command(services, 'setLevel', async (uri: vscode.Uri, id: string, level: number) => {
    await services.workspaceSads.refresh();
    const workspaceSad = services.workspaceSads.locate(uri)?.workspaceSad;
    if (workspaceSad) await setLevel(services, workspaceSad, id, level);
  }),
];

async function accept(services: Services): Promise<void> {
  const shown = await currentPlan(services);
  if (!shown) return;
  await withCancel('Reading the architecture documents', async (signal) => {
    await services.workspaceSads.reread();
    signal.throwIfAborted();
  });
  const current = await currentPlan(services);
  if (!current) return;
  if (shiftsBetween(shown.plan, current.plan).length > 0)
    throw new UserError(
      'Files changed on the disk, and the plan with them. Look it over, and accept it then.',
    );

  const { folder, project } = current.workspaceSad;
  const { changes, unfinished } = await draftAcceptance(folder.workspace.fileSystem, project, current.plan);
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
  // Progress is measured from the stored levels and efforts, so a correction of those must go with the plan.
  const corrections = services.store.changes.filter(({ kind }) => kind === 'level' || kind === 'effort');
  const corrected = await draftChanges(folder.workspace.fileSystem, project, corrections);
  const written = await write(services, folder, [...corrected, ...changes], corrected.length > 0);
  const message = [
    project.sad.preview && describeKept(written),
    `The plan is in ${childOf(project.sad.root, PLAN_FILE)}.`,
    corrected.length > 0 && 'Your corrections of levels and efforts are saved with it.',
    `Commit ${written.length > 1 ? 'these files' : 'it'} for the team.`,
    services.store.changes.length > 0 && 'The what-if changes behind it are not saved yet.',
  ];
  informOfWrite(services, folder, written, message.filter(Boolean).join(' '));
}

async function markDone(services: Services, argument: SectionArgument): Promise<void> {
  const { workspaceSads, store } = services;
  await workspaceSads.discover();
  const { workspaceSad, agenda } = store;
  if (!workspaceSad || !agenda)
    throw new UserError('Nothing is waiting to be done. Run "Plan next SAD iteration" first.');
  const { sad } = workspaceSad.project;
  const raised = sad.sections.filter(({ id }) => raisesById(agenda.plan).has(id));
  const section = await sectionFrom(sad, argument, 'Which section is done?', cursorFirst(store, raised));
  if (!section) return;
  const task = taskFor(store, section.id);
  if (task && !isRaise(task))
    throw new UserError(`${section.title} needs no marking: a repair is done when its findings are gone.`);
  if (!task || task.to <= section.level)
    throw new UserError(`${section.title} has nothing waiting to be done.`);

  const written = await setLevel(services, workspaceSad, section.id, task.to);
  const missing = checklistOf(task.brief).filter(({ present }) => present === false).length;
  const message = [
    `${section.title} is now ${sad.levels[task.to]}${missing > 0 ? `, with ${count(missing, 'point')} of its checklist still missing` : ''}.`,
    task.findings.length > 0 && `It is done once you repair ${countFindings(task.findings)}.`,
    store.progress && `${describeProgress(sad, store.progress)}.`,
    sad.preview && describeKept(written),
  ];
  informOfWrite(services, workspaceSad.folder, written, message.filter(Boolean).join(' '));
}

async function setLevel(
  services: Services,
  workspaceSad: WorkspaceSad,
  id: string,
  value: number,
): Promise<readonly FileChange[]> {
  const { key, folder } = workspaceSad;
  // The file may have changed without an event.
  folder.changed(workspaceSad.project.sources.get(id)?.declaration.document.path ?? '');
  await services.workspaceSads.refresh();
  const { project } = services.workspaceSads.all.find((each) => each.key === key) ?? workspaceSad;
  const drafts = await draftChanges(folder.workspace.fileSystem, project, [{ kind: 'level', id, value }]);
  return write(services, folder, drafts);
}
