import * as vscode from 'vscode';
import type { Brief } from '../../../briefs/brief';
import { briefOf } from '../../../briefs/brief-of';
import { briefToMarkdown } from '../../../briefs/markdown';
import { outlineEdit } from '../../../briefs/outline/edit';
import type { Sad } from '../../../model/sad';
import { workById } from '../../../planning/work';
import { currentAgenda, sectionFrom, type SectionArgument } from '../../asking';
import { sectionAtCursor } from '../../current-anchors';
import { command, inform, withoutIcons, type Feature, type Services } from '../../feature';
import { showPlace } from '../../showing';
import type { WorkspaceSad } from '../../sads/workspace-sad';
import { write } from '../../writing';

export const briefs: Feature = (services) => [
  command(services, 'insertOutline', (argument: SectionArgument) => insertOutline(services, argument)),
  command(services, 'copyBrief', (argument: SectionArgument) => copyBrief(services, argument)),
];

/** For the text as it is now. */
async function briefFrom(
  services: Services,
  argument: SectionArgument,
  question: string,
): Promise<{ workspaceSad: WorkspaceSad; sad: Sad; brief: Brief } | undefined> {
  const current = await currentAgenda(services);
  if (!current) return undefined;
  const { workspaceSad, sad, plan } = current;
  const planned = sad.sections.filter(({ id }) => workById(plan).has(id));
  const section = await sectionFrom(
    sad,
    argument ?? sectionAtCursor(services.store, planned),
    question,
    planned,
  );
  if (!section) return undefined;
  const work = workById(plan).get(section.id);
  return {
    workspaceSad,
    sad,
    brief: await briefOf(await workspaceSad.folder.pages, workspaceSad.project, sad, section.id, work),
  };
}

/** Into the buffer, as if typed, so that one Undo takes it back. A page that is not there yet is created. */
async function insertOutline(services: Services, argument: SectionArgument): Promise<void> {
  const found = await briefFrom(services, argument, 'Insert the outline of which section?');
  if (!found) return;
  const { folder, project } = found.workspaceSad;
  const edit = await outlineEdit(await folder.pages, project, found.brief);
  if (!edit) return void inform(`${found.brief.title} has a place for every missing item already.`);
  if (edit.before === undefined || folder.isUnwritten(edit.path)) await write(services, folder, [edit], true);
  else await folder.files.writeToBuffer(edit);
  await showPlace(folder, { file: edit.path, ...edit.reminder });
}

async function copyBrief(services: Services, argument: SectionArgument): Promise<void> {
  const found = await briefFrom(services, argument, 'Copy the brief of which section?');
  if (!found) return;
  await vscode.env.clipboard.writeText(briefToMarkdown(found.sad, found.brief));
  vscode.window.setStatusBarMessage(`$(check) Copied the brief for ${withoutIcons(found.brief.title)}`, 5000);
}
