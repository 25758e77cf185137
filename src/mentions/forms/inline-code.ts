import { folderOf } from '../../files/paths';
import type { Mention, ResolvedPath } from '../mention';
import { extensionOf, isProgram } from '../../repository/file-names';
import { readPath, folderUnderDiscussion } from '../read-path';
import { parsePath, type WrittenPath } from '../written-path';
import { judgedByCompany } from './company';
import { leads, spansOf, occurrenceOf, type Form } from './form';

/** `pkg/bell/pager.go`, `keys.rs` or `tools\gen`, in a sentence, a heading or a cell. */
export const inlineCode: Form = function* (passage, lookup) {
  const topic = folderUnderDiscussion(passage, lookup);
  const mentions: (Mention & ResolvedPath)[] = [];
  for (const [block, span] of spansOf(passage, 'code', 'role')) {
    // `server/api/**` names its folder, but as a pattern it may match nothing.
    const text = span.text.replace(/(?<=\/)\*\*$/, '');
    const written = parsePath(text);
    const page = folderOf(lookup.pathOfPage(block.file));
    const isTitle = block.kind === 'heading' && (leads(block, span) || isProgram(span.text));
    const resolved = written && readPath(written, lookup, { topic, page, isTitle });
    if (resolved && (text === span.text || resolved.state === 'present'))
      mentions.push({
        ...occurrenceOf(block, span, written.written),
        ...resolved,
        style: styleOf(written, resolved),
      });
    yield;
  }
  yield* judgedByCompany(mentions);
};

const styleOf = ({ path, isFolder }: WrittenPath, resolved: ResolvedPath) =>
  isFolder || path.includes('/') || (extensionOf(path) && resolved.path.endsWith(path)) ? 'path' : 'name';
