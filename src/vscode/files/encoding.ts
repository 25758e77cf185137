import { isUtf8 } from 'node:buffer';
import * as vscode from 'vscode';
import { UserError } from '../../common/user-error';
import { decodeFile, type DecodedFile } from '../../files/encodings/code-pages';

/** A file that is not Unicode is in the code page of `files.encoding`, where that names one. */
export async function decodeAsEditor(bytes: Uint8Array, uri: vscode.Uri): Promise<DecodedFile> {
  if (isUtf8(bytes) || bytes.includes(0)) return decodeFile(bytes);
  const languageId = /\.ya?ml$/.test(uri.path) ? 'yaml' : 'markdown';
  const encoding = vscode.workspace.getConfiguration('files', { uri, languageId }).get('encoding', 'utf8');
  if (encoding.startsWith('utf')) return decodeFile(bytes);
  return {
    text: await vscode.workspace.decode(bytes, { encoding }),
    async encode(text) {
      const encoded = await vscode.workspace.encode(text, { encoding });
      if ((await vscode.workspace.decode(encoded, { encoding })) === text) return encoded;
      throw new UserError(`${encoding} lacks some of the new letters. Save the file as UTF-8 first.`);
    },
  };
}
