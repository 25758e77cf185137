import { LINE_BREAK } from '../../common/text';
import type { Piece } from '../../content/pages';
import { folderOf } from '../../files/paths';
import { isSource } from '../names';
import { parsePath } from '../written-path';
import type { Form } from './form';
import { readPath } from './inline-code';

const WORD = /[\p{L}\p{N}_.@/\\-]+/gu;
const MOST_WORDS = 20_000;

/** A path without code marks, in prose, a diagram or a command. It counts, but is too unsure to be called gone. */
export const barePaths: Form = function* ({ pieces }, lookup) {
  for (const piece of pieces) {
    const near = [lookup.root, folderOf(lookup.pathOfPage(piece.file))];
    const marked = new Set(piece.spans?.map(({ text }) => parsePath(text)?.path));
    for (const { text, line, column } of wordsOf(piece)) {
      const written = text.includes('/') || isSource(text) ? parsePath(text) : undefined;
      const reading = written && !marked.has(written.path) ? readPath(written, lookup, near) : undefined;
      if (!written || !reading || (reading.state === 'unsure' && !isSource(text))) continue;
      const state = reading.state === 'present' ? 'present' : 'unsure';
      yield { file: piece.file, line, column, written: written.written, ...reading, state, style: 'path' };
    }
  }
};

/** Prose has lost its markup, so its words are placed at its start. */
function* wordsOf(piece: Piece): Generator<{ text: string; line: number; column: number }> {
  const source = piece.kind === 'code' || piece.kind === 'diagram' ? piece.source : undefined;
  const lines = source?.text.split(LINE_BREAK) ?? [textOf(piece)];
  let left = MOST_WORDS;
  for (const [offset, text] of lines.entries()) {
    for (const { 0: word, index } of text.replace(/<br\/>|https?:\/\/\S+/g, blank).matchAll(WORD)) {
      if (left-- === 0) return;
      yield {
        text: word.replace(/\.$/, ''),
        line: (source?.line ?? piece.line) + offset,
        column: source ? index + 1 : 1,
      };
    }
  }
}

const blank = (text: string) => ' '.repeat(text.length);

export function textOf(piece: Piece): string {
  if (piece.kind === 'heading' || piece.kind === 'prose') return piece.text;
  if (piece.kind === 'table') return piece.rows.map((row) => row.join(' | ')).join('\n');
  return piece.kind === 'code' || piece.kind === 'diagram' ? (piece.source?.text ?? piece.caption ?? '') : '';
}
