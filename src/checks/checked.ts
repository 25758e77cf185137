import { sum } from '../common/numbers';
import type { PlacedBlock } from '../markup/outline';
import type { ReadSection } from '../mentions/read-sections';
import type { FindingCode, Checked } from '../model/sad';
import { listed, count } from '../model/words';
import type { Project } from '../project/project';
import { STILL_READING, type NoHistory } from '../repository/history/historian';
import { History } from '../repository/history/history';
import type { ModuleReport } from './modules';

interface Looked {
  readonly hasCode?: boolean;
  readonly sections?: readonly ReadSection[];
  /** All that the sections cover. */
  readonly content?: readonly PlacedBlock[];
  readonly names?: number;
  readonly modules?: ModuleReport;
  /** Missing where it was not asked for. */
  readonly history?: History | NoHistory | typeof STILL_READING;
}

const PLURALS: Readonly<Record<FindingCode, string>> = {
  'dead-reference': 'paths',
  'dead-name': 'names',
  'undocumented-module': 'modules',
  unfinished: 'holes',
};

/** What was looked at, and what was not. */
export function checkedOf(project: Project, looked: Looked): Checked {
  const { sections = [], names = 0, modules, history } = looked;
  return {
    paths: sum(
      sections,
      ({ mentions }) => mentions.filter(({ state, style }) => state !== 'unsure' && style !== 'name').length,
    ),
    names,
    modules: modules?.checked ?? 0,
    history:
      history instanceof History
        ? history.isShallow
          ? 'shallow'
          : 'full'
        : typeof history === 'object'
          ? history.history
          : 'off',
    notes: [
      noteOnKeys(project, looked),
      noteOnHistory(looked),
      noteOnIncludes(looked),
      ...(modules?.notes ?? []),
    ].filter((note) => note !== undefined),
    ...(history === STILL_READING && { isReading: true }),
  };
}

function noteOnKeys({ sad: { checks }, config }: Project, { hasCode }: Looked): string | undefined {
  if (!checks)
    return hasCode
      ? 'Names, links between pages and holes were not looked for. Run set-up again to add the "checks" key.'
      : 'The text was not checked against the code or for holes. Run set-up again to add the "checks" key.';
  const unlisted = Object.entries(PLURALS).flatMap(([code, plural]) => (code in checks ? [] : plural));
  const cause = config.code
    ? 'its "code" key has a problem'
    : 'no code was found beside it, or sad.yaml has no "code" key';
  const notes = [
    !hasCode && `The SAD was not checked against code: ${cause}.`,
    unlisted.length > 0 && `The "checks" key leaves out ${listed(unlisted)}.`,
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}

function noteOnHistory({ history, hasCode }: Looked): string | undefined {
  if (history === undefined || !hasCode) return undefined;
  if (history === STILL_READING) return "Reading git's history…";
  if (!(history instanceof History))
    return `Names were not checked, and paths only by their look, as git's history was not read. ${history.reason}`;
  return history.isShallow
    ? 'This clone is shallow, so what went before its first commit is unknown. Run "git fetch --unshallow".'
    : undefined;
}

function noteOnIncludes({ content = [] }: Looked): string | undefined {
  const places = new Set(
    content.flatMap((block) => (block.kind === 'include' ? `${block.file}:${block.line}` : [])),
  );
  return places.size > 0
    ? `${count(places.size, 'include')} could not be read, and so not checked: ${listed([...places], 3)}.`
    : undefined;
}
