import { fstatSync } from 'node:fs';
import { formatDiagnostic, isError, type Diagnostic } from '../format/diagnostic';
import { jsonOf } from '../pipeline/json';
import type { Provenance } from '../pipeline/open';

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

/** Prints a command's result as JSON or for people, with the diagnostics, and sets the exit code. */
export function report(
  { diagnostics, preview }: Provenance,
  { json }: { readonly json?: boolean },
  result: object,
  forPeople: () => void,
): void {
  if (json) printJson(jsonOf(result, { diagnostics, preview }));
  else {
    warnOf(diagnostics);
    forPeople();
  }
  if (diagnostics.some(isError)) process.exitCode = EXIT.errors;
}

export function warnOf(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) warn(`${diagnostics.map(formatDiagnostic).join('\n')}\n`);
}
