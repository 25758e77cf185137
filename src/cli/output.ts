import { fstatSync } from 'node:fs';
import { eastAsianWidth } from 'get-east-asian-width';
import type { Preview } from '../adoption/preview';
import { sum } from '../common/numbers';
import { formatDiagnostic, isError, type Diagnostic } from '../format/diagnostic';

export const EXIT = { errors: 1, refused: 2 } as const;

/** A document's text must not be able to move the cursor or recolour the terminal. */
export const harmless = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

export const print = (...lines: (string | false | undefined)[]): void =>
  void process.stdout.write(`${harmless(lines.filter((line) => typeof line === 'string').join('\n'))}\n`);

/** Keeps the line breaks of a format that needs CRLF. */
export const printExport = (text: string): void =>
  void process.stdout.write(text.split('\r\n').map(harmless).join('\r\n'));

/** Whether standard output is the start of a file, and no terminal or pipe. */
export function isSavedToFile(): boolean {
  const stats = fstatSync(process.stdout.fd);
  return stats.isFile() && stats.size === 0;
}

export const warn = (text: string): void => void process.stderr.write(`${harmless(text)}\n`);

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

/** In a terminal, a Chinese letter or an emoji takes two columns, and an accent none. */
const widthOf = (text: string) =>
  /^[ -~]*$/.test(text)
    ? text.length
    : sum([...text.replace(/[\p{Mn}\p{Cf}]/gu, '')], (letter) => eastAsianWidth(letter.codePointAt(0) ?? 0));

/** Columns whose heading starts with ">" are set flush right. */
export function table(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const all = [
    headings.map((heading) => heading.replace(/^>/, '')),
    ...rows.map((row) => row.map((cell) => String(cell).replace(/\s+/g, ' '))),
  ];
  const widths = headings.map((_, column) =>
    all.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
  );
  const pad = (cell: string, column: number) => {
    const room = ' '.repeat(widths[column] - widthOf(cell));
    return headings[column].startsWith('>') ? room + cell : cell + room;
  };
  return all.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

export const bar = (share: number, width = 20): string =>
  '█'.repeat(Math.round(share * width)).padEnd(width, '·');

export const forJson = (diagnostics: readonly Diagnostic[]): object[] =>
  diagnostics.map((diagnostic) => ({ ...diagnostic, fixes: undefined }));

/** The fields that mark a command's JSON as that of a preview. */
export function previewJson(preview: Preview | undefined): object {
  if (!preview) return {};
  const { path, description, decidedBy, others } = preview;
  return { preview: true, documents: { path, description, decidedBy, others } };
}

/** Prints a command's result as JSON or for people, with the diagnostics, and sets the exit code. */
export function report(
  { diagnostics, preview }: { readonly diagnostics: readonly Diagnostic[]; readonly preview?: Preview },
  { json }: { readonly json?: boolean },
  result: object,
  forPeople: () => void,
): void {
  if (json) printJson({ ...result, ...previewJson(preview), diagnostics: forJson(diagnostics) });
  else {
    warnOf(diagnostics);
    forPeople();
  }
  if (diagnostics.some(isError)) process.exitCode = EXIT.errors;
}

export function warnOf(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) warn(`${diagnostics.map(formatDiagnostic).join('\n')}\n`);
}
