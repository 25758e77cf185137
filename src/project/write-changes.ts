import type { Change, SectionChange } from '../model/changes';
import { findSection } from '../model/sad';
import { exactPercent } from '../model/words';
import { UserError } from '../common/user-error';
import { formatDiagnostic } from '../format/diagnostic';
import type { FileChange, FileSystem } from '../files/file-system';
import { FORMAT_VERSION, LEVEL_LETTERS } from '../format/format';
import { caseless, looseKey } from '../common/names';
import { childOf, CONFIG_FILE } from '../files/paths';
import type { Project } from './project';
import { Revision } from '../format/revision';
import { isNumber, splitUnit, usesDefaultLevels } from '../format/values';
import { quoted, requoted } from '../format/yaml-edit';
import { isBlank, type YamlNode, type YamlPath } from '../format/yaml-tree';

export const NEW_CONFIG = `version: ${FORMAT_VERSION}\n`;

/** Refuses to go on where `sad.yaml` is of a version that we do not know. */
export function assertWritable({ config, diagnostics }: Project): void {
  const refusal = config.isRefused && diagnostics.find(({ code }) => code === 'newer-version');
  if (refusal) throw new UserError(formatDiagnostic(refusal));
}

/** Works out the files' next texts. Nothing is written, so one refusal leaves every file as it was. */
export async function draftChanges(
  fileSystem: FileSystem,
  project: Project,
  changes: readonly Change[],
): Promise<FileChange[]> {
  assertWritable(project);
  const revisions = new Map<string, Revision>();
  for (const change of changes) {
    if ('id' in change) {
      const declaration = project.sources.get(change.id)?.declaration;
      if (!declaration)
        throw new UserError(`There is no section "${change.id}" any more. Nothing was written.`);
      const { path, text } = declaration.document;
      const revision = revisions.get(path) ?? new Revision(path, text);
      revisions.set(path, revision);
      changeSection(revision, declaration.path, project, change);
    } else {
      const path = childOf(project.sad.root, CONFIG_FILE);
      const revision = revisions.get(path) ?? (await Revision.open(fileSystem, path, NEW_CONFIG));
      revisions.set(path, revision);
      if (change.kind === 'budget') setNumber(revision, ['budget'], change.value);
      else if (change.kind === 'solver') setText(revision, ['solver'], change.value);
      else if (change.kind === 'floor') setFloor(revision, change.stakeholder, change.value);
      else setPriority(revision, change.stakeholder, change.value);
    }
  }
  return [...revisions.values()].flatMap((revision) => revision.changes);
}

function changeSection(revision: Revision, at: YamlPath, { sad }: Project, change: SectionChange): void {
  const node = revision.get(at);
  if (!node || (node.kind !== 'map' && !isBlank(node)) || !revision.isClosed) {
    throw new UserError(
      `${revision.path}: The declaration of "${change.id}" cannot be read: ${findSection(sad, change.id)?.error} Nothing was written.`,
    );
  }
  if ('stakeholder' in change) return setInterest(revision, [...at, 'stakeholders'], sad.levels, change);
  const path = [...at, change.kind];
  if (change.value === null || change.value === false) revision.unset(path);
  else if (change.value === true) revision.set(path, 'true');
  else if (typeof change.value === 'number') setLevel(revision, path, sad.levels, change.value);
  else setEffort(revision, path, change.value);
  revision.unmark(path, 'estimated');
}

function setText(revision: Revision, path: YamlPath, text: string, bare?: string): void {
  const old = revision.get(path);
  revision.set(path, old ? requoted(revision.text, old, text, bare) : (bare ?? quoted(text)));
}

const textOf = (node: YamlNode | undefined) =>
  node?.kind === 'scalar' && !node.isEmpty ? node.text.trim() : '';

/** Keeps a unit that stands after the old number. */
function setNumber(revision: Revision, path: YamlPath, value: number): void {
  const old = textOf(revision.get(path));
  const [number, unit] = splitUnit(old);
  const text = String(value) + (unit ? old.slice(number.length) : '');
  setText(revision, path, text, text);
}

/** In a list, only the steps that differ are touched. */
function setEffort(revision: Revision, path: YamlPath, effort: readonly number[]): void {
  const old = revision.get(path);
  if (old?.kind === 'list' && old.items.length === effort.length) {
    effort.forEach((cost, step) => {
      if (Number(splitUnit(textOf(old.items[step]))[0]) !== cost) setNumber(revision, [...path, step], cost);
    });
  } else if (old?.kind === 'scalar' && new Set(effort).size === 1) setNumber(revision, path, effort[0]);
  else revision.set(path, `[${effort.join(', ')}]`);
}

/** A number stays a number, a letter a letter, and a name a name. */
function setLevel(revision: Revision, path: YamlPath, levels: readonly string[], level: number): void {
  const old = textOf(revision.get(path));
  // A name that is a number would be read back as that number.
  if (isNumber(old) || isNumber(levels[level])) return setNumber(revision, path, level);
  const usesLetters = usesDefaultLevels(levels) && LEVEL_LETTERS.has(looseKey(old));
  const letter = usesLetters ? [...LEVEL_LETTERS].find(([, value]) => value === level)?.[0] : undefined;
  setText(revision, path, letter ?? levels[level]);
}

/** The path of a stakeholder's value. A bare name, which has none, is first turned into a key. */
function pathToStakeholder(revision: Revision, at: YamlPath, name: string): YamlPath {
  const node = revision.get(at);
  if (!node || isBlank(node)) return [...at, name];
  const items = node.kind === 'list' ? node.items : [node];
  for (const [index, item] of items.entries()) {
    const path = node.kind === 'list' ? [...at, index] : at;
    const keys = item.kind === 'map' ? item.entries.map(({ key }) => key) : [item];
    const key = keys.map(textOf).find((text) => caseless(text) === caseless(name));
    if (item.kind === 'scalar' && (key !== undefined || item === node))
      revision.set(path, `{ ${quoted(item.text)}: 1 }`);
    if (key !== undefined) return [...path, key];
  }
  return node.kind === 'list' ? [...at, items.length, name] : [...at, name];
}

function setPriority(revision: Revision, name: string, value: number): void {
  const path = pathToStakeholder(revision, ['stakeholders'], name);
  setNumber(revision, path, value);
  revision.unmark(path, 'assumed');
}

function setFloor(revision: Revision, name: string, floor: number | null): void {
  const path = pathToStakeholder(revision, ['floors'], name);
  if (floor === null) return revision.unset(path);
  const text = isNumber(textOf(revision.get(path))) ? String(floor) : exactPercent(floor);
  setText(revision, path, text, text);
}

function setInterest(
  revision: Revision,
  at: YamlPath,
  levels: readonly string[],
  { kind, stakeholder, value }: Extract<SectionChange, { stakeholder: string }>,
): void {
  let path = pathToStakeholder(revision, at, stakeholder);
  const node = revision.get(path);
  const old = textOf(node);
  const shortFormIs = old === '' ? kind : isNumber(old) ? 'weight' : 'wants';
  const fitsShortForm =
    node?.kind !== 'map' && shortFormIs === kind && !(kind === 'wants' && isNumber(levels[value]));
  if (!fitsShortForm) {
    if (node && old !== '') revision.set(path, `{ ${shortFormIs}: ${isNumber(old) ? old : quoted(old)} }`);
    if (kind === 'wants') revision.unset([...path, 'satisfaction']);
    path = [...path, kind];
  }
  if (kind === 'weight') setNumber(revision, path, value);
  else setLevel(revision, path, levels, value);
}
