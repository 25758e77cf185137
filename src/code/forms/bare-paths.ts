import { LINE_BREAK } from '../../common/text';
import type { Piece } from '../../content/pages';
import { folderOf } from '../../files/paths';
import { isDistinctName, isSource } from '../names';
import { sourceOf, textOf } from '../reading/passages';
import { readPath } from '../reading/read-path';
import { parsePath } from '../reading/written-path';
import type { Form } from './form';

const WORD = /[\p{L}\p{N}_.@/\\[\]-]+/gu;
const MOST_WORDS = 20_000;

/** A path without code marks. In a paragraph, a diagram or a command it counts, but is too unsure to be called gone. */
export const barePaths: Form = function* ({ pieces }, lookup) {
  for (const piece of pieces) {
    const page = folderOf(lookup.pathOfPage(piece.file));
    const marked = new Set(piece.spans?.flatMap(({ text }) => text.match(WORD) ?? []));
    const isMap =
      piece.kind === 'heading' || piece.kind === 'table' || (piece.kind === 'prose' && piece.role === 'item');
    for (const { text, line, column } of wordsOf(piece)) {
      const written =
        !marked.has(text) && (text.includes('/') || isSource(text)) ? parsePath(text) : undefined;
      const isTitle = piece.kind === 'heading' && isDistinctName(text);
      const reading = written && readPath(written, lookup, { topic: lookup.root, page, isTitle });
      if (!reading || reading.state === 'unsure') continue;
      const isSure =
        isMap &&
        isSource(text) &&
        (isTitle || text.includes('/')) &&
        !piece.spans?.some(({ kind }) => kind === 'link');
      const state = reading.state === 'gone' && !isSure ? 'unsure' : reading.state;
      yield { file: piece.file, line, column, written: written.written, ...reading, state, style: 'path' };
    }
  }
};

/** Prose has lost its markup, so its words are placed at its start. */
function* wordsOf(piece: Piece): Generator<{ text: string; line: number; column: number }> {
  const source = sourceOf(piece);
  let left = MOST_WORDS;
  for (const [offset, text] of textOf(piece).split(LINE_BREAK).entries()) {
    const hidden = piece.kind === 'diagram' ? /<br ?\/>|https?:\/\/\S+|[[\]]|\\n/g : /https?:\/\/\S+/g;
    for (const { 0: word, index } of text
      .replace(hidden, (found) => ' '.repeat(found.length))
      .matchAll(WORD)) {
      if (left-- === 0) return;
      yield {
        text: word.replace(/\.$/, ''),
        line: source ? source.line + offset : piece.line,
        column: source ? index + 1 : 1,
      };
    }
  }
}
