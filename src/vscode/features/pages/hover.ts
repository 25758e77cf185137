import * as vscode from 'vscode';
import { keyAt } from '../../../authoring/cursor';
import { locationOf, mentionAt } from '../../../authoring/mentions';
import { Document } from '../../../format/document';
import { anchorsOfCurrent } from '../../current-anchors';
import { rangeOf } from '../../files/editor-files';
import { explanationText } from '../../explanation-text';
import { guardedProvider } from '../../faults';
import { DECLARING_FILES, type Feature } from '../../feature';

export const hover: Feature = ({ store, workspaceSads, log }) => [
  vscode.languages.registerHoverProvider(
    DECLARING_FILES,
    guardedProvider<vscode.HoverProvider>(log, {
      provideHover(editorDocument, position) {
        const place = workspaceSads.locate(editorDocument.uri);
        if (!place?.workspaceSad) return undefined;
        const document = new Document(place.path, editorDocument.getText());
        const key = keyAt(document, editorDocument.offsetAt(position));
        if (key)
          return new vscode.Hover(
            new vscode.MarkdownString(`\`${key.name}\`: ${key.doc}`),
            rangeOf(document.lines.locate(key.node)),
          );
        const mention =
          place.workspaceSad === store.workspaceSad &&
          mentionAt(place.workspaceSad.project, place.path, position.line + 1, position.character + 1);
        const isAnchor = anchorsOfCurrent(store, editorDocument.uri).some(
          ({ line }) => line === position.line + 1,
        );
        const text = mention && !isAnchor && explanationText(store, mention.id);
        return text ? new vscode.Hover(text, rangeOf(locationOf(mention))) : undefined;
      },
    }),
  ),
  // A section listed in sad.yaml can be in a file of any language.
  vscode.languages.registerHoverProvider(
    { scheme: 'file' },
    guardedProvider<vscode.HoverProvider>(log, {
      provideHover(document, { line }) {
        const here = anchorsOfCurrent(store, document.uri).filter((anchor) => anchor.line === line + 1);
        const texts = here.flatMap(({ id }) => explanationText(store, id) ?? []);
        return texts.length > 0 ? new vscode.Hover(texts, document.lineAt(line).range) : undefined;
      },
    }),
  ),
];
