import * as vscode from 'vscode';
import { draftPreview } from '../../../adoption/preview';
import { UserError } from '../../../common/user-error';
import { command, run, withCancel, withoutIcons, type Feature, type Services } from '../../feature';
import { startPreview } from '../../sads/find-sads';
import type { Folder } from '../../sads/folder';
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

async function previewedFolder({ workspaceSads, store }: Services): Promise<Folder> {
  await workspaceSads.refresh();
  if (store.workspaceSad && store.preview) return store.workspaceSad.folder;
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
  const workspaceSad = await withCancel('Reading the architecture documents', async (signal) => {
    // A choice that cannot be used is refused here, while the old preview still stands.
    if (docs !== undefined && (await draftPreview(folder.files, { docs, signal }))?.isSkeleton)
      throw new UserError(`${folder.nameOf(docs)} holds no pages in Markdown, AsciiDoc or reStructuredText.`);
    return startPreview(services.workspaceSads, folder, docs, signal);
  });
  if (!workspaceSad) return;
  services.store.plan(workspaceSad);
  await services.store.settled();
  await run('openPanel');
}

async function pickDocuments({ workspaceSads }: Services, current: Folder): Promise<Documents | undefined> {
  const found = await withCancel('Looking for architecture documents', async (signal) => {
    const items: (vscode.QuickPickItem & Documents)[] = [];
    for (const folder of workspaceSads.folders) {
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
  const place = workspaceSads.locate(uri);
  if (!place) throw new UserError('Those documents lie outside the workspace. Add their folder to it first.');
  return { folder: place.folder, docs: place.path || '.' };
}
