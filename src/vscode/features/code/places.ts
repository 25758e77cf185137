import * as vscode from 'vscode';
import type { Mention } from '../../../code/mention';
import type { Finding } from '../../../model/sad';
import type { Site } from '../../sites/site';
import type { Sites } from '../../sites/sites';

export const PAGES: vscode.DocumentSelector = [
  { scheme: 'file', language: 'markdown' },
  { scheme: 'file', pattern: '**/*.{mdx,adoc,asciidoc,ad,rst,rest}' },
];

/** A page, or a source file, may lie outside the folder of the SAD that it belongs to. */
export const sitesAround = ({ all }: Sites, uri: vscode.Uri): Site[] =>
  all.filter(({ folder, project }) => project.code && folder.holds(uri));

export const findingsOf = ({ project }: Site): Finding[] =>
  project.sad.sections.flatMap(({ findings = [] }) => findings);

export const rangeOfMention = ({ line, column, written }: Mention): vscode.Range =>
  new vscode.Range(line - 1, column - 1, line - 1, column - 1 + written.length);

/** False once an edit has moved or changed it. */
export const standsIn = (document: vscode.TextDocument, mention: Mention): boolean =>
  document.getText(rangeOfMention(mention)) === mention.written;
