import { folderOf } from '../../files/paths';
import type { Mention, Reading } from '../mention';
import { extensionOf, isProgram } from '../names';
import { readPath, topicOf } from '../reading/read-path';
import { parsePath, type WrittenPath } from '../reading/written-path';
import { judgedByCompany } from './company';
import { leads, spansOf, spotOf, type Form } from './form';

/** `pkg/bell/pager.go`, `keys.rs` or `tools\gen`, in a sentence, a heading or a cell. */
export const inlineCode: Form = function* (passage, lookup) {
  const topic = topicOf(passage, lookup);
  const mentions: (Mention & Reading)[] = [];
  for (const [piece, span] of spansOf(passage, 'code', 'role')) {
    // `server/api/**` names its folder, but as a pattern it may match nothing.
    const text = span.text.replace(/(?<=\/)\*\*$/, '');
    const written = parsePath(text);
    const page = folderOf(lookup.pathOfPage(piece.file));
    const isTitle = piece.kind === 'heading' && (leads(piece, span) || isProgram(span.text));
    const reading = written && readPath(written, lookup, { topic, page, isTitle });
    if (reading && (text === span.text || reading.state === 'present'))
      mentions.push({
        ...spotOf(piece, span, written.written),
        ...reading,
        style: styleOf(written, reading),
      });
    yield;
  }
  yield* judgedByCompany(mentions);
};

const styleOf = ({ path, isFolder }: WrittenPath, reading: Reading) =>
  isFolder || path.includes('/') || (extensionOf(path) && reading.path.endsWith(path)) ? 'path' : 'name';
