import type { Diagnostic } from '../format/diagnostic';
import type { Finding } from '../model/sad';
import { describeFinding } from '.';

/** A finding as a warning at its place. */
export function diagnosticOf(finding: Finding): Diagnostic {
  const { code, file, line, column, path } = finding;
  const endColumn = code === 'dead-reference' ? column + path.length : column;
  return {
    severity: 'warning',
    file,
    line,
    column,
    endLine: line,
    endColumn,
    code,
    message: describeFinding(finding),
  };
}
