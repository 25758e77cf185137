import { lineEnd } from '../common/text';
import type { FileSystem } from '../files/file-system';
import type { Diagnostic } from '../format/diagnostic';
import type { Document } from '../format/document';

const LONGEST_SAMPLE = 30;

/** Warns of each file whose encoding had to be guessed, and shows how its first foreign letters came out. */
export function guessedEncodingsOf(
  fileSystem: FileSystem,
  documents: readonly (Document | undefined)[],
): Diagnostic[] {
  return [...new Set(documents)].flatMap((document) => {
    const guess = document && fileSystem.guessedEncoding?.(document.path);
    if (!document || !guess) return [];
    const { text, lines } = document;
    const start = Math.max(0, text.search(/[\u0080-\uffff]/));
    const end = Math.min(lineEnd(text, start), start + LONGEST_SAMPLE);
    return {
      ...lines.locate({ start, end }),
      severity: 'warning',
      code: 'guessed-encoding',
      message: `This file does not name its encoding. It is read as ${guess}, which gives "${text.slice(start, end)}". Save it as UTF-8.`,
    };
  });
}
