import { groupBy } from '../common/groups';
import { sum } from '../common/numbers';
import { Pages } from '../content/pages';
import { byPath } from '../files/paths';
import { silencedLinesOf } from '../markup/silenced';
import { DEFAULT_REPAIR_EFFORT } from '../model/findings';
import type { Finding, Sad } from '../model/sad';
import type { Project } from '../project/project';
import { CodeBase } from '../repository/code-base';
import { CHECKS } from '.';
import type { CheckedProject } from './checked-project';
import { gather } from './gather';
import type { CodeSettings } from './settings';

/** The project with its findings, with what was checked, and with what is wrong in its `code` key among its diagnostics. */
export async function withFindings(
  codeBase: CodeBase,
  pages: Pages,
  project: Project,
): Promise<CheckedProject> {
  const { sad } = project;
  const { input, checked, diagnostics, settings } = await gather(codeBase, pages, project);
  const kinds = Object.values(CHECKS).filter(({ code }) => !sad.checks || code in sad.checks);
  const findings: Finding[] = [];
  for (const finding of kinds.flatMap((check) => check.find(input))) {
    const page = sad.checks && (await pages.document(finding.file));
    if (page && silencedLinesOf(page).has(finding.line)) continue;
    findings.push(sad.checks ? { ...finding, effort: finding.effort ?? sad.checks[finding.code] } : finding);
  }
  const mentions = new Map(input.sections.map(({ id, mentions }) => [id, mentions]));
  return {
    ...project,
    diagnostics,
    codeBase,
    sad: { ...holding(sad, findings, settings?.repairEffort ?? DEFAULT_REPAIR_EFFORT), checked },
    ...(settings && { code: { root: settings.root, mentions } }),
  };
}

function holding(sad: Sad, all: readonly Finding[], efforts: CodeSettings['repairEffort']): Sad {
  const bySection = groupBy(all, ({ section }) => section);
  const sections = sad.sections.map((section) => {
    const findings = bySection
      .get(section.id)
      ?.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : byPath(a.file, b.file)));
    return findings
      ? { ...section, findings, repairEffort: sum(findings, ({ code, effort }) => effort ?? efforts[code]) }
      : section;
  });
  return { ...sad, sections };
}
