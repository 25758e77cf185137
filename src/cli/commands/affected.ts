import { buffer } from 'node:stream/consumers';
import { UserError } from '../../common/user-error';
import { decode } from '../../files/encodings/encoding';
import { count, listed } from '../../model/words';
import { affectedIn } from '../../pipeline/affected';
import { formatOption, githubAnnotation, type FormatFlags } from '../annotations';
import { parseGitPaths } from '../git-paths';
import { openProject } from '../open';
import { command, withSadOrPreview, type OpenFlags } from '../options';
import { print, report, table, warnOf } from '../output';

export const affectedCommand = withSadOrPreview(
  command('affected', 'list the sections that name the paths on standard input'),
)
  .addOption(formatOption())
  .action(async (dir: string | undefined, flags: OpenFlags & FormatFlags) => {
    if (process.stdin.isTTY)
      throw new UserError(
        'Give the paths on standard input, as in: git diff --name-only main | sad-planner affected',
      );
    const paths = parseGitPaths(decode(await buffer(process.stdin)).text);
    const project = await openProject(dir, flags);
    const { repository } = project;
    if (!project.code) warnOf(project.diagnostics);
    const affected = affectedIn(project, paths);
    const sections = affected.map(({ section }) => section);

    report(project, flags, { sections }, () => {
      if (flags.format === 'github') {
        for (const { section, mention } of affected.filter((each) => !each.section.changed)) {
          const { file, line } = mention;
          const message = `"${section.title}" describes ${listed([...section.paths])}, which changed. Check that it is still true.`;
          print(
            githubAnnotation(
              { severity: 'information', code: 'affected-section', message, file, line },
              repository,
            ),
          );
        }
      } else if (sections.length === 0)
        print(
          paths.length === 0
            ? 'No paths were given.'
            : `No section names ${paths.length === 1 ? 'this path' : `any of these ${count(paths.length, 'path')}`}.`,
        );
      else {
        const rows = sections.map(({ title, file, line, paths, changed }) => [
          title,
          `${file}:${line}`,
          changed ? 'yes' : 'no',
          listed([...paths], 3),
        ]);
        print(table(['Section', 'File', 'Changed too', 'Names'], rows));
      }
    });
  });
