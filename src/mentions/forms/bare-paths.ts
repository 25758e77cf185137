import { LINE_BREAK } from '../../common/text';
import { folderOf } from '../../files/paths';
import type { PlacedBlock } from '../../markup/outline';
import { isDistinctName, isSource } from '../../repository/file-names';
import { READING_LIMITS } from '../limits';
import { sourceOf, textOf } from '../passages';
import { readPath } from '../read-path';
import { parsePath } from '../written-path';
import type { Form } from './form';

const WORD = /[\p{L}\p{N}_.@/\\[\]-]+/gu;

/** A path without code marks. In a paragraph, a diagram or a command it counts, but is too unsure to be called gone. */
export const barePaths: Form = function* ({ blocks }, lookup) {
  for (const block of blocks) {
    const page = folderOf(lookup.pathOfPage(block.file));
    const marked = new Set(block.spans?.flatMap(({ text }) => text.match(WORD) ?? []));
    const isMap =
      block.kind === 'heading' || block.kind === 'table' || (block.kind === 'prose' && block.role === 'item');
    for (const { text, line, column } of pathLikeWordsOf(block)) {
      const written =
        !marked.has(text) && (text.includes('/') || isSource(text)) ? parsePath(text) : undefined;
      const isTitle = block.kind === 'heading' && isDistinctName(text);
      const resolved = written && readPath(written, lookup, { topic: lookup.root, page, isTitle });
      if (!resolved || resolved.state === 'unsure') continue;
      const isSure =
        isMap &&
        isSource(text) &&
        (isTitle || text.includes('/')) &&
        !block.spans?.some(({ kind }) => kind === 'link');
      const state = resolved.state === 'gone' && !isSure ? 'unsure' : resolved.state;
      yield { file: block.file, line, column, written: written.written, ...resolved, state, style: 'path' };
    }
  }
};

/** Prose has lost its markup, so its words are placed at its start. */
export function* pathLikeWordsOf(
  block: PlacedBlock,
): Generator<{ text: string; line: number; column: number }> {
  const source = sourceOf(block);
  let left: number = READING_LIMITS.words;
  for (const [offset, text] of textOf(block).split(LINE_BREAK).entries()) {
    const hidden = block.kind === 'diagram' ? /<br ?\/>|https?:\/\/\S+|[[\]]|\\n/g : /https?:\/\/\S+/g;
    for (const { 0: word, index } of text
      .replace(hidden, (found) => ' '.repeat(found.length))
      .matchAll(WORD)) {
      if (left-- === 0) return;
      yield {
        text: word.replace(/\.$/, ''),
        line: source ? source.line + offset : block.line,
        column: source ? index + 1 : 1,
      };
    }
  }
}
