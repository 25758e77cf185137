import * as vscode from 'vscode';
import { complete, type Completion } from '../../../authoring/completion';
import { Document } from '../../../format/document';
import { rangeOf } from '../../files/editor-files';
import { guardedProvider } from '../../faults';
import { DECLARING_FILES, type Feature } from '../../feature';

const { Property, EnumMember, Reference, User, File, Value } = vscode.CompletionItemKind;
const KINDS: Record<Completion['kind'], vscode.CompletionItemKind> = {
  key: Property,
  level: EnumMember,
  section: Reference,
  stakeholder: User,
  file: File,
  value: Value,
};

export const completion: Feature = ({ workspaceSads, log }) => {
  const provideCompletionItems = async (
    editorDocument: vscode.TextDocument,
    position: vscode.Position,
    _: unknown,
    { triggerCharacter }: vscode.CompletionContext,
  ) => {
    const place = workspaceSads.locate(editorDocument.uri);
    if (!place) return undefined;
    const document = new Document(place.path, editorDocument.getText());
    // Typing in other tools' front-matter must not pop up our one key.
    if (triggerCharacter && !document.isYaml && !document.sadKey) return undefined;
    const result = await complete(document, editorDocument.offsetAt(position), {
      sad: place.workspaceSad?.project.sad,
      pages: async () => (await place.folder.pages).paths,
      headingsOf: async (file) =>
        (await (await place.folder.pages).document(file))?.headings.map(({ text }) => text) ?? [],
    });
    return result?.completions.map(({ label, text, kind, detail }, order): vscode.CompletionItem => ({
      label: { label, description: kind === 'key' ? undefined : detail },
      kind: KINDS[kind],
      insertText: text,
      documentation: kind === 'key' ? new vscode.MarkdownString(detail) : undefined,
      range: rangeOf(document.lines.locate(result.range)),
      sortText: String(order).padStart(6, '0'),
      command: text.endsWith(': ')
        ? { title: 'Suggest a value', command: 'editor.action.triggerSuggest' }
        : undefined,
    }));
  };
  return [
    vscode.languages.registerCompletionItemProvider(
      DECLARING_FILES,
      guardedProvider(log, { provideCompletionItems }),
      ' ',
      '[',
      '{',
    ),
  ];
};
