import type * as vscode from 'vscode';
import { pathBelow } from '../../files/same-file';

/** With its host, which tells `\\server\share` from a local folder. */
const fullPathOf = ({ authority, path }: vscode.Uri) => (authority ? `//${authority}${path}` : path);

/** The way from a folder to something in it, however the two are spelled. Nothing if it lies elsewhere. */
export const wayDown = (folder: vscode.Uri, uri: vscode.Uri): string | undefined =>
  folder.scheme === uri.scheme ? pathBelow(fullPathOf(folder), fullPathOf(uri)) : undefined;

export const isSameFile = (a: vscode.Uri, b: vscode.Uri): boolean => wayDown(a, b) === '';
