import type { Location } from '../common/text';

/** A replacement that would put a diagnostic right. */
export interface Fix {
  readonly title: string;
  readonly at: Location;
  readonly text: string;
}

export interface Diagnostic extends Location {
  readonly severity: 'error' | 'warning' | 'information';
  /** Stable, for programs. docs/format.md lists the codes. */
  readonly code: string;
  readonly message: string;
  readonly fixes?: readonly Fix[];
}

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

export const formatDiagnostic = ({ file, line, column, severity, message }: Diagnostic): string =>
  `${file}:${line}:${column}: ${severity}: ${message}`;
