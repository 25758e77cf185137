import { nameOf, relativeTo } from '../files/paths';
import { rewritten } from '../mentions/rewrite';
import type { Finding } from '../model/sad';
import type { Check } from './check';

export const deadReference: Check = {
  code: 'dead-reference',
  severity: 'warning',
  description: 'The section names a path of this repository that is not there.',
  message: ({ path, suggestion }) =>
    `${path} does not exist. ${suggestion === undefined ? 'Correct the path, or remove it.' : `Did you mean ${suggestion}?`}`,
  find: ({ root, sections, isIgnored }) =>
    sections.flatMap(({ id, mentions }) => {
      const gone = mentions.filter(
        ({ state, written, path }) =>
          state === 'gone' && !isIgnored(written) && !isIgnored(relativeTo(root, path)),
      );
      // A link whose text is its target is one mistake.
      const linked = new Set(
        gone
          .filter(({ style }) => style === 'link')
          .map(({ file, line, path }) => `${file}:${line}:${nameOf(path)}`),
      );
      return gone
        .filter(
          ({ style, file, line, path }) => style === 'link' || !linked.has(`${file}:${line}:${nameOf(path)}`),
        )
        .map((mention): Finding => {
          const { file, line, column, written, movedTo } = mention;
          const suggestion = movedTo && (rewritten(mention, movedTo, root) ?? relativeTo(root, movedTo));
          return {
            code: 'dead-reference',
            section: id,
            file,
            line,
            column,
            path: written,
            ...(suggestion && { suggestion }),
          };
        });
    }),
};
