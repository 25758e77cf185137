import * as vscode from 'vscode';
import { draftPreview } from '../../../adoption/preview';
import { UserError } from '../../../common/user-error';
import { command, run, withCancel, withoutIcons, type Feature, type Services } from '../../feature';
import { startPreview } from '../../sites/find-sites';
import type { Folder } from '../../sites/folder';
import { write } from '../../writing';
import { describeKept, informOfWrite } from '../../written';

interface Documents {
  readonly folder: Folder;
  /** Undefined for the folder's likeliest. */
  readonly docs?: string;
}

const TITLE = 'Which documents are the SAD?';

export const preview: Feature = (services) => [
  command(services, 'keepSetUp', () => keep(services)),
  command(services, 'chooseDocuments', () => chooseDocuments(services)),
];

async function previewedFolder({ sites, store }: Services): Promise<Folder> {
  await sites.refresh();
  if (store.site && store.preview) return store.site.folder;
  throw new UserError('No preview is open. To declare more documents, run "Set up SAD planning".');
}

async function keep(services: Services): Promise<void> {
  const folder = await previewedFolder(services);
  const changes = await write(services, folder, folder.preview?.changes ?? []);
  informOfWrite(services, folder, changes, `${describeKept(changes)} Commit it for the team.`);
}

async function chooseDocuments(services: Services): Promise<void> {
  const choice = await pickDocuments(services, await previewedFolder(services));
  if (!choice) return;
  const { folder, docs } = choice;
  const site = await withCancel('Reading the architecture documents', async (signal) => {
    // A choice that cannot be used is refused here, while the old preview still stands.
    if (docs !== undefined && (await draftPreview(folder.files, { docs, signal }))?.isSkeleton)
      throw new UserError(`${folder.nameOf(docs)} holds no pages in Markdown, AsciiDoc or reStructuredText.`);
    return startPreview(services.sites, folder, docs, signal);
  });
  if (!site) return;
  services.store.plan(site);
  await services.store.settled();
  await run('openPanel');
}

async function pickDocuments({ sites }: Services, current: Folder): Promise<Documents | undefined> {
  const found = await withCancel('Looking for architecture documents', async (signal) => {
    const items: (vscode.QuickPickItem & Documents)[] = [];
    for (const folder of sites.folders) {
      const isKnown = folder.preview && folder.previewRequest?.docs === undefined;
      const likeliest = isKnown ? folder.preview : await draftPreview(folder.files, { signal });
      if (!likeliest || likeliest.isSkeleton) continue;
      for (const choice of [likeliest, ...likeliest.others]) {
        const { path, description } = choice;
        const isCurrent = folder === current && path === current.preview?.path;
        items.push({
          folder,
          docs: choice === likeliest ? undefined : path,
          label: withoutIcons(folder.nameOf(path)),
          description: isCurrent ? `${description} · current` : description,
        });
      }
    }
    return items;
  });
  const browsing = [
    { label: '$(folder-opened) Another folder…', canSelectFolders: true },
    { label: '$(file) Another file…', canSelectFolders: false },
  ];
  const choice = await vscode.window.showQuickPick([...found, ...browsing], { title: TITLE });
  if (!choice || 'folder' in choice) return choice;

  const { canSelectFolders } = choice;
  const options = {
    title: TITLE,
    defaultUri: current.info.uri,
    canSelectFolders,
    canSelectFiles: !canSelectFolders,
  };
  const [uri] = (await vscode.window.showOpenDialog(options)) ?? [];
  if (!uri) return undefined;
  const place = sites.locate(uri);
  if (!place) throw new UserError('Those documents lie outside the workspace. Add their folder to it first.');
  return { folder: place.folder, docs: place.path || '.' };
}
