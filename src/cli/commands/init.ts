import { Option } from 'commander';
import { PRESET_NAMES, type PresetName } from '../../presets/preset';
import type { Proposal } from '../../adoption/propose/proposal';
import { DESTINATIONS, draftSetUp, type Destination } from '../../adoption/set-up';
import { describeCandidate, Survey } from '../../adoption/survey';
import type { FileChange } from '../../files/file-system';
import { DEFAULT_LEVELS } from '../../format/format';
import { resolvePath } from '../../files/paths';
import { difference, lineEnd, lineStart } from '../../common/text';
import { UserError } from '../../common/user-error';
import { count, listed } from '../../model/words';
import { openDisk } from '../open';
import { command, withFolder, type ReportFlags } from '../options';
import { print, printJson, table, warn } from '../output';

interface Flags extends ReportFlags {
  readonly into: Destination;
  readonly preset?: PresetName;
  readonly docs?: string;
  readonly dryRun?: boolean;
}

export const initCommand = withFolder(command('init', 'declare existing architecture documents'))
  .addOption(
    new Option('--into <where>', 'where the declarations go').choices(DESTINATIONS).default('config'),
  )
  .addOption(
    new Option('--preset <name>', 'the kind of document, if it is not detected').choices(PRESET_NAMES),
  )
  .option('--docs <path>', 'the file or folder to declare, where DIR has several')
  .option('--dry-run', 'print what would be written')
  .action(async (dir: string, { into, preset, docs = '', dryRun = false, json }: Flags) => {
    const disk = await openDisk(dir);
    const within = resolvePath('', docs);
    if (within === undefined) throw new UserError(`--docs takes a path inside ${dir}, and relative to it.`);
    const survey = await Survey.of(disk, preset, within);
    const [candidate, ...rivals] = survey.favourites;
    if (rivals.length > 0) {
      const choices = survey.favourites.map(
        (each) => `  --docs ${each.path || '.'}  (${describeCandidate(each)})`,
      );
      throw new UserError(
        `${dir} holds several sets of architecture documents. Choose one by adding:\n${choices.join('\n')}`,
      );
    }
    const proposal = candidate && (await survey.propose(candidate));
    const changes = proposal ? await draftSetUp(disk, proposal, into) : [];
    if (!dryRun) for (const change of changes) await disk.write(change);

    if (json) return printJson(toJson(proposal, changes, dryRun));
    if (changes.length === 0) return print('Every section is declared already. Nothing was changed.');
    if (dryRun) {
      for (const change of changes)
        print(
          `# ${change.before === undefined ? 'New file' : 'Added to'} ${change.path}`,
          addedLines(change),
        );
      return warn('Nothing was written.');
    }
    printSummary(proposal, changes, dir);
    const others = survey.candidates.filter((each) => each !== candidate).map(({ path }) => path);
    if (others.length > 0)
      print(`Also found, and not declared: ${listed(others)}. Add --docs PATH to plan one on its own.`);
  });

function addedLines({ before = '', after }: FileChange): string {
  const { start, text } = difference(before, after);
  const from = start + Math.max(0, text.search(/[^\r\n]/));
  return after
    .slice(lineStart(after, from), lineEnd(after, start + text.trimEnd().length))
    .replace(/\r\n?/g, '\n');
}

function toJson(proposal: Proposal | undefined, changes: readonly FileChange[], dryRun: boolean): object {
  return {
    preset: proposal?.candidate.preset.name ?? null,
    dryRun,
    sections:
      proposal?.sections.map(({ id, title, file, heading, level, evidence, isMissing }) => ({
        id,
        title,
        file,
        heading,
        level,
        evidence,
        missing: isMissing,
      })) ?? [],
    stakeholders: proposal?.names ?? [],
    possibleDependencies: proposal?.suggestions ?? [],
    files: changes.map(({ path, after }) => ({ file: path, text: after })),
  };
}

function printSummary({ candidate, sections }: Proposal, changes: readonly FileChange[], dir: string): void {
  const leftOut = candidate.leftOut.map(({ file, heading }) => heading ?? file);
  const where = `${candidate.path || dir} (${candidate.preset.name})`;
  const isSkeleton = candidate.sections.length === 0;
  print(
    isSkeleton
      ? `No architecture documents were found, so here is a skeleton in ${where}.`
      : `Declared ${count(sections.length, 'section')} of ${where}.`,
    '',
    table(
      ['Id', 'Level', 'Evidence'],
      sections.map(({ id, level, evidence }) => [
        id,
        DEFAULT_LEVELS[level],
        isSkeleton ? 'new page' : evidence,
      ]),
    ),
    '',
    leftOut.length > 0 && `Not a section of its own: ${listed(leftOut)}.`,
    `Wrote ${listed(
      changes.map(({ path }) => path),
      3,
    )}. Check the levels and the budget, then run: sad-planner plan ${dir}`,
  );
}
