import { formatDiagnostic, isError } from '../../format/diagnostic';
import { overallSatisfaction } from '../../model/satisfaction';
import { count } from '../../model/words';
import { isNumber } from '../../format/values';
import { fits, sum } from '../../common/numbers';
import { openProjects } from '../open';
import { command, numberThat, withFolder, type ReportFlags } from '../options';
import { EXIT, forJson, print, printJson, warn } from '../output';

const share = (text: string) =>
  numberThat(
    (n) => n >= 0 && n <= 1,
    'a share from 0 to 1, or a percentage such as 60%',
  )(text.endsWith('%') && isNumber(text.slice(0, -1)) ? String(parseFloat(text) / 100) : text);

/** Rounded down, so that a miss never reads as a pass. */
const exactly = (value: number) => `${Math.floor(1e4 * value + 1e-6) / 100}%`;

export const checkCommand = withFolder(command('check', 'print the errors and warnings of every SAD'))
  .option('--min-satisfaction <share>', 'also fail below this satisfaction, such as 0.6 or 60%', share)
  .action(async (dir: string, { json, minSatisfaction = 0 }: ReportFlags & { minSatisfaction?: number }) => {
    const { projects } = await openProjects(dir);
    const diagnostics = projects.flatMap((project) => project.diagnostics);
    const errors = diagnostics.filter(isError).length;
    const sads = projects.map(({ sad }) => ({
      root: sad.root,
      sections: sad.sections.length,
      satisfaction: overallSatisfaction(sad),
    }));
    const below = sads.filter(({ satisfaction }) => !fits(minSatisfaction, satisfaction));
    const ok = errors === 0 && below.length === 0;
    if (!ok) process.exitCode = EXIT.errors;
    if (json) return printJson({ ok, sads, diagnostics: forJson(diagnostics) });

    if (diagnostics.length > 0) print(diagnostics.map(formatDiagnostic).join('\n'));
    for (const { root, satisfaction } of below) {
      print(
        `Satisfaction${root && ` in ${root}`} is ${exactly(satisfaction)}, below the minimum of ${exactly(minSatisfaction)}.`,
      );
    }
    warn(
      `${count(
        sum(sads, ({ sections }) => sections),
        'section',
      )}, ${count(errors, 'error')}, ${count(diagnostics.length - errors, 'warning')}`,
    );
  });
