import * as vscode from 'vscode';
import { anchorsIn, type Anchor } from '../authoring/anchors';
import { isPage } from '../markup/markups';
import type { Section } from '../model/sad';
import type { Store } from './store';

/** The lines of a file that stand for sections of the current SAD. */
export function anchorsOfCurrent({ workspaceSad }: Store, uri: vscode.Uri): Anchor[] {
  return workspaceSad?.folder.holds(uri)
    ? anchorsIn(workspaceSad.project, workspaceSad.folder.pathOf(uri))
    : [];
}

/** The one of these sections whose page the cursor is in. */
export function sectionAtCursor(store: Store, sections: readonly Section[]): Section | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isPage(editor.document.uri.path)) return undefined;
  const anchors = anchorsOfCurrent(store, editor.document.uri).sort((a, b) => a.line - b.line);
  const anchor = anchors.findLast(({ line }) => line <= editor.selection.active.line + 1);
  return sections.find(({ id }) => id === anchor?.id);
}

export function cursorFirst(store: Store, sections: readonly Section[]): Section[] {
  const here = sectionAtCursor(store, sections);
  return sections.toSorted((a, b) => Number(b === here) - Number(a === here));
}
