import * as vscode from 'vscode';
import { afterMoves, rewritesAfter, type Rewrite } from '../../../fixes/moves';
import { UserError } from '../../../common/user-error';
import { nameOf } from '../../../files/paths';
import { count } from '../../../model/words';
import { saveUnformatted } from '../../files/editor-files';
import { command, inform, run, type Feature } from '../../feature';
import type { WorkspaceSads } from '../../sads/workspace-sads';
import { rangeOfMention, standsIn } from './places';

interface PlacedRewrite extends Rewrite {
  /** Its page, after the renames. */
  readonly uri: vscode.Uri;
}

/** After a file or folder is renamed in the editor, offers to update the sections that name it. */
export const renames: Feature = (services) => {
  let pending: PlacedRewrite[] = [];
  return [
    // Only before the rename is it known what each mention meant.
    vscode.workspace.onWillRenameFiles((event) =>
      event.waitUntil(
        services.workspaceSads
          .refresh()
          .then(() => void (pending = rewritesFor(services.workspaceSads, event.files))),
      ),
    ),
    vscode.workspace.onDidRenameFiles(async ({ files }) => {
      const rewrites = pending.splice(0);
      if (rewrites.length === 0) return;
      const what = files.length === 1 ? nameOf(files[0].oldUri.path) : 'what you moved';
      const action = `Update ${count(rewrites.length, 'mention')}`;
      if (await inform(`The architecture document names ${what}.`, action))
        await run('updateMentions', rewrites);
    }),
    command(services, 'updateMentions', apply),
  ];
};

function rewritesFor({ all }: WorkspaceSads, files: vscode.FileRenameEvent['files']): PlacedRewrite[] {
  return all.flatMap(({ folder, project: { code } }) => {
    const moves = files
      .filter(({ oldUri, newUri }) => folder.holds(oldUri) && folder.holds(newUri))
      .map(({ oldUri, newUri }) => ({ from: folder.pathOf(oldUri), to: folder.pathOf(newUri) }));
    return (code ? rewritesAfter(code, moves) : []).map((rewrite) => ({
      ...rewrite,
      uri: folder.files.uriOf(afterMoves(rewrite.mention.file, moves)),
    }));
  });
}

/** As one step that can be undone. A page with unsaved work stays unsaved. */
async function apply(rewrites: readonly PlacedRewrite[]): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  const toSave = new Set<vscode.TextDocument>();
  let left = 0;
  for (const { uri, mention, text } of rewrites) {
    const document = await vscode.workspace.openTextDocument(uri);
    if (!standsIn(document, mention)) left++;
    else {
      edit.replace(uri, rangeOfMention(mention), text);
      if (!document.isDirty) toSave.add(document);
    }
  }
  if (!(await vscode.workspace.applyEdit(edit)))
    throw new UserError('The editor refused the edit. Check that the pages can be written.');
  for (const document of toSave) await saveUnformatted(document);
  if (left > 0)
    throw new UserError(
      `Left ${count(left, 'mention')} alone, as the text changed in the meantime. See the Problems view.`,
    );
}
