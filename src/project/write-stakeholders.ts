import { caseless } from '../common/names';
import { mappingIn, type KnownNames } from '../format/named-values';
import type { Revision } from '../format/revision';
import { isNumber } from '../format/values';
import { quoted } from '../format/yaml/edit';
import { isBlank, type YamlPath } from '../format/yaml/tree';
import type { SectionChange } from '../model/changes';
import { exactPercent } from '../model/words';
import { setLevel, setNumber, setText, textOf } from './write-values';

/** Runs an edit on the path of a stakeholder's value, also where that stands in text such as `operations:2, developer`. */
function editStakeholder(
  revision: Revision,
  at: YamlPath,
  name: string,
  known: KnownNames,
  edit: (path: YamlPath) => void,
): void {
  const run = () => edit(pathToStakeholder(revision, at, name));
  const node = revision.get(at);
  const isList = node?.kind === 'list';
  for (const [index, item] of (isList ? node.items : node ? [node] : []).entries()) {
    const typed = mappingIn(revision.text, item, known, isList);
    if (typed && (!isList || typed.map.entries.some(({ key }) => caseless(key.text) === caseless(name))))
      return revision.inBrackets(isList ? [...at, index] : at, typed.spelledOut, run);
  }
  run();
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

export function setPriority(revision: Revision, { levels }: KnownNames, name: string, value: number): void {
  editStakeholder(revision, ['stakeholders'], name, { priorities: [], levels, isTheList: true }, (path) => {
    setNumber(revision, path, value);
    revision.unmark(path, 'assumed');
  });
}

export function setFloor(revision: Revision, known: KnownNames, name: string, floor: number | null): void {
  editStakeholder(revision, ['floors'], name, known, (path) => {
    if (floor === null) return revision.unset(path);
    const text = isNumber(textOf(revision.get(path))) ? String(floor) : exactPercent(floor);
    setText(revision, path, text, text);
  });
}

type InterestChange = Extract<SectionChange, { stakeholder: string }>;

export function setInterest(
  revision: Revision,
  at: YamlPath,
  known: KnownNames,
  change: InterestChange,
): void {
  editStakeholder(revision, at, change.stakeholder, known, (path) =>
    setWeightOrWants(revision, path, known.levels, change),
  );
}

function setWeightOrWants(
  revision: Revision,
  path: YamlPath,
  levels: readonly string[],
  { kind, value }: InterestChange,
): void {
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
