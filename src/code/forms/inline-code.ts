import { folderOf } from '../../files/paths';
import type { Mention, Reading } from '../mention';
import { extensionOf, isSource } from '../names';
import { readPath, topicOf } from '../read-path';
import { parsePath, type WrittenPath } from '../written-path';
import { leads, spansOf, spotOf, type Form } from './form';

/** `pkg/bell/pager.go`, `keys.rs` or `tools\gen`, in a sentence, a heading or a cell. */
export const inlineCode: Form = function* (passage, lookup) {
  const topic = topicOf(passage, lookup);
  const mentions: Mention[] = [];
  for (const [piece, span] of spansOf(passage, 'code', 'role')) {
    const written = parsePath(span.text);
    const page = folderOf(lookup.pathOfPage(piece.file));
    const isTitle = piece.kind === 'heading' && leads(piece, span);
    const reading = written && readPath(written, lookup, { topic, page, isTitle });
    if (reading)
      mentions.push({
        ...spotOf(piece, span, written.written),
        ...reading,
        style: styleOf(written, reading),
      });
    yield;
  }
  yield* passage.pieces[0].kind === 'heading' ? mentions : judgedByCompany(mentions);
};

const styleOf = ({ path, isFolder }: WrittenPath, reading: Reading) =>
  isFolder || path.includes('/') || (extensionOf(path) && reading.path.endsWith(path)) ? 'path' : 'name';

/** A file name without a folder is gone only if most beside it are here, or if it stands alone and is no plain word. */
export function judgedByCompany(mentions: readonly Mention[]): Mention[] {
  const isBare = ({ written }: Mention) => !/[/\\]/.test(written);
  const files = mentions.filter(({ written }) => isSource(written));
  const present = files.filter(({ state }) => state === 'present').length;
  const isSure = ({ written }: Mention) =>
    files.length === 1 ? /[a-z\d][-_A-Z]/.test(written) : 2 * present >= files.length;
  return mentions.map((mention) =>
    mention.state === 'gone' && isBare(mention) && !isSure(mention)
      ? { ...mention, state: 'unsure' }
      : mention,
  );
}
