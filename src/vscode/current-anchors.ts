import type * as vscode from 'vscode';
import { anchorsIn, type Anchor } from '../authoring/anchors';
import type { Store } from './store';

/** The lines of a file that stand for sections of the current SAD. */
export function anchorsOfCurrent({ site }: Store, uri: vscode.Uri): Anchor[] {
  return site?.folder.holds(uri) ? anchorsIn(site.project, site.folder.pathOf(uri)) : [];
}
