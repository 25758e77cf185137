import * as vscode from 'vscode';
import { newPage } from '../../../adoption/propose/new-page';
import { anchorsIn } from '../../../authoring/anchors';
import { definitionOf } from '../../../authoring/mentions';
import { findSection } from '../../../model/sad';
import { command, inform, run, type Feature, type Services } from '../../feature';
import { showPlace, type Spot } from '../../showing';
import type { Site } from '../../sites/site';
import { write } from '../../writing';

export const openSection: Feature = (services) => [
  command(services, 'openSection', (id: string, spot?: Spot) => {
    const { site } = services.store;
    return site && (spot ? showPlace(site.folder, spot) : open(site, id));
  }),
  command(services, 'createPage', (uri: vscode.Uri, id: string) => {
    const site = services.sites.locate(uri)?.site;
    return site && createPage(services, site, id);
  }),
];

async function open({ folder, project, uri }: Site, id: string): Promise<void> {
  const section = findSection(project.sad, id);
  const source = project.sources.get(id);
  if (!section || !source) return;
  const hasText = source.page !== undefined || section.file === source.declaration.document.path;
  if (hasText && !folder.isUnwritten(section.file)) {
    const { line } = anchorsIn(project, section.file).findLast((anchor) => anchor.id === id) ?? section;
    return void (await showPlace(folder, { file: section.file, line }));
  }
  const declared = !folder.preview && definitionOf(project, id);
  if (declared) await showPlace(folder, declared);
  if (section.error !== undefined) return;
  void inform(`${section.title} has no page yet.`, `Create ${section.file}`).then(
    (choice) => choice && run('createPage', uri, id),
  );
}

async function createPage(services: Services, { folder, project }: Site, id: string): Promise<void> {
  const section = findSection(project.sad, id);
  if (!section) return;
  const { file } = section;
  const heading = project.sources.get(id)?.declaration.heading ?? section.title;
  await write(services, folder, [{ path: file, before: undefined, after: newPage(file, id, heading) }], true);
  await showPlace(folder, { file, line: 1 });
}
