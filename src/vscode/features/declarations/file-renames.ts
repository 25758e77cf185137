import * as vscode from 'vscode';
import { followMoves } from '../../../authoring/moves';
import { isSameFile, wayDown } from '../../files/addresses';
import { saveUnformatted } from '../../files/editor-files';
import { guarded } from '../../faults';
import type { Feature } from '../../feature';
import { addTo } from './navigation';

type Renames = vscode.FileWillRenameEvent['files'];

/** Updates the paths that point to a file or folder, in the same undo step as its rename. */
export const fileRenames: Feature = ({ workspaceSads, log }) => {
  let toSave: vscode.Uri[] = [];
  const editFor = async (renames: Renames) => {
    await workspaceSads.refresh();
    const edit = new vscode.WorkspaceEdit();
    // A preview has no file to edit, and follows by itself.
    for (const { folder, project } of workspaceSads.all.filter(
      (workspaceSad) => !workspaceSad.folder.preview,
    )) {
      const moves = renames
        .filter(({ oldUri, newUri }) => folder.holds(oldUri) && folder.holds(newUri))
        .map(({ oldUri, newUri }) => ({ from: folder.pathOf(oldUri), to: folder.files.pathOf(newUri) }));
      if (moves.length > 0) addTo(edit, folder, followMoves(project, moves));
    }
    const unsaved = vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty);
    toSave = edit
      .entries()
      .filter(([uri]) => !unsaved.some((document) => isSameFile(document.uri, uri)))
      .map(([uri]) => afterRenames(uri, renames));
    return edit;
  };
  return [
    vscode.workspace.onWillRenameFiles((event) =>
      event.waitUntil(Promise.resolve(guarded(log, editFor)(event.files))),
    ),
    vscode.workspace.onDidRenameFiles(
      guarded(log, async () => {
        for (const uri of toSave.splice(0))
          await saveUnformatted(await vscode.workspace.openTextDocument(uri));
      }),
    ),
  ];
};

function afterRenames(uri: vscode.Uri, renames: Renames): vscode.Uri {
  for (const { oldUri, newUri } of renames) {
    const way = wayDown(oldUri, uri);
    if (way !== undefined) return vscode.Uri.joinPath(newUri, way);
  }
  return uri;
}
