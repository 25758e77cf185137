export const CHECKS = {
  'dead-reference': 0.25,
  'dead-name': 0.25,
  'undocumented-module': 0.5,
  unfinished: 1,
};

export const deadPath = (path, more = {}) => ({ code: 'dead-reference', path, ...more });

export const hole = (text, more = {}) => ({ code: 'unfinished', path: 'a.md', text, ...more });

export const deadPaths = (count) => Array.from({ length: count }, (_, i) => deadPath(`src/old${i}`));

/** Findings of one section, one to a line of its page. */
export const onPage = (findings, section = 'map', firstLine = 1) =>
  findings.map((each, i) => ({ section, file: 'a.md', line: firstLine + i, column: 1, ...each }));

/** The SAD with `checks`, and these findings in the named sections. */
export const withChecks = (sad, findings = {}, firstLine = 1) => ({
  ...sad,
  checks: CHECKS,
  sections: sad.sections.map((section) => ({
    ...section,
    findings: onPage(findings[section.id] ?? [], section.id, firstLine),
  })),
});

export const reads = (weight, wants) => `stakeholders: { dev: { weight: ${weight}, wants: ${wants} } }`;
