import * as vscode from 'vscode';
import { sectionsNaming } from '../../../checks/affected';
import { UserError } from '../../../common/user-error';
import { nameOf } from '../../../files/paths';
import { command, inform, run, withCancel, withoutIcons, type Feature } from '../../feature';
import { findSads } from '../../sads/find-sads';
import { showPlace } from '../../showing';
import { sadsAround } from './places';

/** Opens the section that names a source file or a folder above it; of several, the one that the user picks. */
export const showArchitecture: Feature = (services) => [
  command(services, 'showArchitecture', async (given?: vscode.Uri) => {
    const { workspaceSads } = services;
    const uri = given ?? vscode.window.activeTextEditor?.document.uri;
    if (!uri || workspaceSads.foldersAround(uri).length === 0)
      throw new UserError('Open a file of this workspace first.');
    await workspaceSads.discover();
    if (workspaceSads.all.length === 0)
      await withCancel('Reading the architecture documents', (signal) =>
        findSads(workspaceSads, undefined, signal),
      );
    const checked = sadsAround(workspaceSads, uri).filter(({ project }) => project.config.code);
    if (checked.length === 0) {
      const offer = inform('No SAD here is checked against the code yet.', 'Check the SAD against the code');
      return void offer.then((choice) => choice && run('checkAgainstCode'));
    }

    const items = checked
      .flatMap(({ folder, project }) =>
        sectionsNaming(project, [folder.pathOf(uri)], '').map(({ section, mentions: [mention] }) => ({
          folder,
          mention,
          label: withoutIcons(section.title),
          description: withoutIcons(`names ${mention.written} · ${mention.file}:${mention.line}`),
        })),
      )
      .sort((a, b) => b.mention.path.length - a.mention.path.length);
    const name = nameOf(uri.path);
    if (items.length === 0) return void inform(`No section names ${name}, or a folder that holds it.`);
    const item =
      items.length === 1
        ? items[0]
        : await vscode.window.showQuickPick(items, { title: withoutIcons(`Sections about ${name}`) });
    if (item) await showPlace(item.folder, { ...item.mention, length: item.mention.written.length });
  }),
];
