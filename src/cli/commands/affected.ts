import { buffer } from 'node:stream/consumers';
import { sectionsNaming, type Affected } from '../../checks/affected';
import { UserError } from '../../common/user-error';
import { decode } from '../../files/encodings/encoding';
import { resolvePath } from '../../files/paths';
import { count, listed } from '../../model/words';
import { formatOption, githubAnnotation, type FormatFlags } from '../annotations';
import { parseGitPaths } from '../git-paths';
import { commandIn } from '../locate';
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
    const { code, config, repository } = project;
    if (!code) {
      warnOf(project.diagnostics);
      throw new UserError(
        config.code
          ? 'The code cannot be checked until that is put right.'
          : `This SAD is not checked against the code, as its sad.yaml has no "code" key. Add one with: ${commandIn(project.dir, 'init')}`,
      );
    }

    const changed = new Set(paths.map((path) => resolvePath(code.root, path)?.normalize('NFC')));
    const isChanged = ({ section, mentions }: Affected) =>
      [section, ...mentions].some(({ file }) =>
        changed.has(resolvePath(repository.folder, file)?.normalize('NFC') ?? file),
      );
    const affected = sectionsNaming(project, paths, code.root).map((each) => ({
      ...each,
      changed: isChanged(each),
    }));
    const sections = affected.map(({ section: { id, title, file, line }, paths, changed }) => ({
      id,
      title,
      file,
      line,
      paths,
      changed,
    }));

    report(project, flags, { sections }, () => {
      if (flags.format === 'github') {
        for (const {
          section,
          mentions: [{ file, line }],
          paths,
        } of affected.filter((each) => !each.changed)) {
          const message = `"${section.title}" describes ${listed([...paths])}, which changed. Check that it is still true.`;
          print(
            githubAnnotation(
              { severity: 'notice', code: 'affected-section', message, file, line },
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
