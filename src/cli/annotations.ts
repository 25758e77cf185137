import { Option } from 'commander';
import { resolvePath } from '../files/paths';
import type { Repository } from '../files/repository';

export interface FormatFlags {
  readonly format?: 'text' | 'github';
}

export const formatOption = (): Option =>
  new Option('--format <format>', 'github prints workflow annotations')
    .choices(['text', 'github'])
    .conflicts('json');

export interface Annotation {
  readonly severity: 'error' | 'warning' | 'information';
  readonly code: string;
  readonly message: string;
  /** From the documents' folder. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

const escaped = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);

/** One workflow command of GitHub Actions. No text in it can end the command or start another. */
export function githubAnnotation(
  { severity, code, message, file, line, column }: Annotation,
  { folder }: Repository,
): string {
  const properties = Object.entries({
    file: file && (resolvePath(folder, file) ?? file),
    line,
    col: column,
    title: code,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
  return `::${severity === 'information' ? 'notice' : severity} ${properties.join(',')}::${escaped(message, /[%\r\n]/g)}`;
}
