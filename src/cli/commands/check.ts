import { diagnosticOf } from '../../checks/diagnostic';
import { fits, sum } from '../../common/numbers';
import { formatDiagnostic, isError } from '../../format/diagnostic';
import { describeChecked } from '../../model/checked';
import { checkedIn } from '../../pipeline/checked';
import { overallSatisfaction } from '../../model/satisfaction';
import { count } from '../../model/words';
import { formatOption, githubAnnotation, type FormatFlags } from '../annotations';
import { openProjects } from '../open';
import { command, share, withSadOrPreview, type OpenFlags } from '../options';
import { EXIT, forJson, previewJson, print, printJson, warn } from '../output';

interface CheckFlags extends OpenFlags, FormatFlags {
  readonly minSatisfaction?: number;
  readonly strict?: boolean;
}

/** Rounded down, so that a miss never reads as a pass. */
const exactly = (value: number) => `${Math.floor(1e4 * value + 1e-6) / 100}%`;

export const checkCommand = withSadOrPreview(
  command('check', 'print the errors, warnings and findings of every SAD'),
)
  .option('--min-satisfaction <share>', 'also fail below this satisfaction, such as 0.6 or 60%', share)
  .option('--strict', 'also fail on any warning; a hole is none')
  .addOption(formatOption())
  .action(async (dir: string | undefined, flags: CheckFlags) => {
    const { minSatisfaction = 0 } = flags;
    const { projects, repository, preview } = await openProjects(dir, flags);
    const diagnostics = projects.flatMap((project) => project.diagnostics);
    const findings = projects.flatMap(({ sad }) => sad.sections.flatMap((section) => section.findings ?? []));
    const problems = [...diagnostics, ...findings.map(diagnosticOf)];
    const errors = problems.filter(isError).length;
    const warnings = problems.filter(({ severity }) => severity === 'warning').length;
    const holes = findings.filter(({ code }) => code === 'unfinished').length;
    const checked = checkedIn(projects.map(({ sad }) => sad));
    const sads = projects.map(({ sad }) => ({
      root: sad.root,
      sections: sad.sections.length,
      satisfaction: overallSatisfaction(sad),
    }));
    const shortfalls = sads
      .filter(({ satisfaction }) => !fits(minSatisfaction, satisfaction))
      .map(
        ({ root, satisfaction }) =>
          `Satisfaction${root && ` in ${root}`} is ${exactly(satisfaction)}, below the minimum of ${exactly(minSatisfaction)}.`,
      );
    const ok = errors + (flags.strict ? warnings : 0) === 0 && shortfalls.length === 0;
    if (!ok) process.exitCode = EXIT.errors;
    if (flags.json)
      return printJson({
        ok,
        sads,
        findings,
        checked: checked.checked,
        ...previewJson(preview),
        diagnostics: forJson(diagnostics),
      });

    const lines =
      flags.format === 'github'
        ? [
            ...problems,
            ...shortfalls.map((message) => ({
              severity: 'error' as const,
              code: 'low-satisfaction',
              message,
            })),
          ].map((each) => githubAnnotation(each, repository))
        : [...problems.map(formatDiagnostic), ...shortfalls];
    if (lines.length > 0) print(lines.join('\n'));
    const sections = sum(sads, (each) => each.sections);
    const counts = [count(sections, 'section'), count(errors, 'error'), count(warnings, 'warning')];
    if (holes > 0) counts.push(count(holes, 'hole'));
    warn([...describeChecked(checked), counts.join(', ')].join('\n'));
  });
