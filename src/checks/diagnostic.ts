import type { Diagnostic } from '../format/diagnostic';
import type { Finding } from '../model/sad';
import { describeFinding, CHECKS } from '.';

/** A finding as a message at its place. */
export function diagnosticOf(finding: Finding): Diagnostic {
  const { code, file, line, column, path } = finding;
  const endColumn =
    code === 'dead-reference' || code === 'dead-name' ? column + path.length : column + (finding.length ?? 0);
  return {
    severity: CHECKS[code].severity,
    file,
    line,
    column,
    endLine: line,
    endColumn,
    code,
    message: describeFinding(finding),
  };
}
