import * as vscode from 'vscode';
import { newPage } from '../../../adoption/propose/new-page';
import { definitionOf } from '../../../authoring/mentions';
import { findSection } from '../../../model/sad';
import { command, inform, write, type Feature, type Services } from '../../feature';
import type { Site } from '../../sites';

export const openSection: Feature = (services) => [
  command(
    services,
    'openSection',
    (id: string) => services.store.site && open(services, services.store.site, id),
  ),
  command(services, 'createPage', (uri: vscode.Uri, id: string) => {
    const site = services.sites.locate(uri)?.site;
    return site && createPage(services, site, id);
  }),
];

async function open(services: Services, site: Site, id: string): Promise<void> {
  const { project } = site;
  const section = findSection(project.sad, id);
  const source = project.sources.get(id);
  if (!section || !source) return;
  if (source.page || section.file === source.declaration.document.path)
    return show(site, section.file, section.line);
  const declared = definitionOf(project, id);
  if (declared) await show(site, declared.file, declared.line);
  if (section.error !== undefined) return;
  void inform(`${section.title} has no page yet.`, `Create ${section.file}`).then(
    (choice) =>
      choice &&
      vscode.commands.executeCommand(
        'sadPlanner.createPage',
        site.folder.files.uriOf(source.declaration.document.path),
        id,
      ),
  );
}

async function createPage(services: Services, site: Site, id: string): Promise<void> {
  const section = findSection(site.project.sad, id);
  if (!section) return;
  const heading = site.project.sources.get(id)?.declaration.heading ?? section.title;
  await write(
    services,
    site.folder,
    [{ path: section.file, before: undefined, after: newPage(section.file, id, heading) }],
    true,
  );
  await show(site, section.file, 1);
}

/** Beside the panel, never over it. */
async function show({ folder }: Site, file: string, line: number): Promise<void> {
  const showsPanel = ({ activeTab }: vscode.TabGroup) => activeTab?.input instanceof vscode.TabInputWebview;
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const viewColumn =
    [activeTabGroup, ...all].find((group) => !showsPanel(group))?.viewColumn ?? vscode.ViewColumn.Beside;
  const selection = new vscode.Range(line - 1, 0, line - 1, 0);
  await vscode.window.showTextDocument(folder.files.uriOf(file), { viewColumn, selection });
}
