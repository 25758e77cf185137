import * as vscode from 'vscode';
import { sectionsOf } from '../../../checks/with-findings';
import { printCode, proposeCode } from '../../../adoption/propose/code-key';
import { UserError } from '../../../common/user-error';
import { childOf, CONFIG_FILE } from '../../../files/paths';
import { Revision } from '../../../format/revision';
import { countFindings } from '../../../model/findings';
import { command, inform, withCancel, type Feature, type Services } from '../../feature';
import type { WorkspaceSad } from '../../sads/workspace-sad';
import { write } from '../../writing';
import { findingsOf } from './places';

/** Offers the `code` key to a SAD that has none, and then says what is found. */
export const checkAgainstCode: Feature = (services) => [
  command(services, 'checkAgainstCode', async () => {
    const { workspaceSads, store } = services;
    await workspaceSads.reread();
    if (!store.workspaceSad)
      throw new UserError('No SAD is declared here. Run "Plan next SAD iteration" first.');
    if (store.workspaceSad.project.config.code || (await addKey(services, store.workspaceSad)))
      void tellFindings(store.workspaceSad);
  }),
];

async function addKey(services: Services, { folder, project }: WorkspaceSad): Promise<boolean> {
  const { root } = project.sad;
  const key = await withCancel('Reading the code', async (signal) => {
    const proposed = await proposeCode(folder.codeBase, await folder.pages, root, sectionsOf(project));
    signal.throwIfAborted();
    return proposed;
  });
  if (!key)
    throw new UserError('No code was found beside these documents. If it is above them, open that folder.');

  const path = childOf(root, CONFIG_FILE);
  const lines = printCode(key);
  const question = `Check the sections against the code? This adds to ${path}:`;
  if (
    !(await vscode.window.showInformationMessage(question, { modal: true, detail: lines.join('\n') }, 'Add'))
  )
    return false;
  const config = await Revision.open(folder.workspace.fileSystem, path);
  config.addLines('code', lines);
  await write(services, folder, config.changes, true);
  return true;
}

async function tellFindings(workspaceSad: WorkspaceSad): Promise<void> {
  const findings = findingsOf(workspaceSad);
  if (workspaceSad.project.code && findings.length === 0)
    return void inform('The sections name no dead path, and leave out no module.');
  const news = workspaceSad.project.code
    ? `Found ${countFindings(findings)}.`
    : 'The code could not be checked.';
  if (await inform(news, 'Show problems'))
    await vscode.commands.executeCommand('workbench.actions.view.problems');
}
