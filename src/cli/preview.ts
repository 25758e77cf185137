import { draftPreview, type Preview } from '../adoption/preview';
import type { CodeBase } from '../repository/code-base';
import { listed } from '../model/words';
import type { Workspace } from '../project/workspace';
import { commandIn, nameOfFolder } from './locate';

/** The workspace as `init` would leave it. Nothing is written. */
export async function openPreview(
  workspace: Workspace,
  codeBase: CodeBase,
  docs?: string,
): Promise<{ preview: Preview; workspace: Workspace } | undefined> {
  const { fileSystem } = workspace;
  const preview = await draftPreview(fileSystem, {
    docs,
    repository: codeBase.repository,
    codeBase,
    workspace,
  });
  return preview && { preview, workspace: await workspace.after(preview.changes) };
}

export function describePreview(dir: string, preview: Preview, typedDocs?: string): string {
  const { path, description, isSkeleton, decidedBy, others } = preview;
  const keep = commandIn(dir, 'init', ...(typedDocs === undefined ? [] : ['--docs', typedDocs]));
  return [
    isSkeleton
      ? `Preview: no architecture documents were found, so this plans a new skeleton in ${path}.`
      : `Preview of ${path === '.' ? nameOfFolder(dir) : path} (${description}), chosen because ${decidedBy}.`,
    others.length > 0 &&
      `Also found: ${listed(others.map((other) => other.path))}. Choose one with --docs PATH.`,
    `Nothing is written. To keep this set-up: ${keep}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
