import type { Check } from './check';
import { whenItWent, goneIn } from './gone';

export const deadName: Check = {
  code: 'dead-name',
  severity: 'warning',
  description:
    "The section names something that this repository's own code once declared, and no longer holds.",
  message: (finding) =>
    finding.suggestion === undefined
      ? `${finding.path} left the code${whenItWent(finding)}. Name what took its place, or remove it.`
      : `${finding.path} ${finding.isSure ? 'became' : 'probably became'} ${finding.suggestion}${whenItWent(finding)}.`,
  find: ({ deadNames, isIgnored }) =>
    deadNames
      .filter(({ written }) => !isIgnored(written))
      .map(({ section, file, line, column, written, successor, commit, isDoubtful }) => ({
        code: 'dead-name',
        section,
        file,
        line,
        column,
        path: written,
        ...(successor && { suggestion: successor }),
        ...(successor && !isDoubtful && { isSure: true }),
        ...goneIn(commit),
      })),
};
