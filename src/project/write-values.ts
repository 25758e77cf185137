import { looseKey } from '../common/names';
import { LEVEL_LETTERS } from '../format/format';
import type { Revision } from '../format/revision';
import { joined, piecesOf } from '../format/typed-lists';
import { costLike, isNumber, parseCost, usesDefaultLevels } from '../format/values';
import { quoted, requoted } from '../format/yaml/edit';
import type { YamlNode, YamlPath } from '../format/yaml/tree';

// Each value is written in the manner of the one that it replaces.

export function setText(revision: Revision, path: YamlPath, text: string, bare?: string): void {
  const old = revision.get(path);
  revision.set(path, old ? requoted(revision.text, old, text, bare) : (bare ?? quoted(text)));
}

export const textOf = (node: YamlNode | undefined) =>
  node?.kind === 'scalar' && !node.isEmpty ? node.text.trim() : '';

export function setNumber(revision: Revision, path: YamlPath, value: number): void {
  setText(revision, path, String(value), String(value));
}

export function setCost(revision: Revision, path: YamlPath, cost: number, unit: string): void {
  const old = textOf(revision.get(path));
  const text = costLike(old, cost, unit);
  if (parseCost(old, unit) !== cost) setText(revision, path, text, text);
}

/** In a list, only the steps that differ are touched. */
export function setEffort(revision: Revision, path: YamlPath, effort: readonly number[], unit: string): void {
  const old = revision.get(path);
  const blocks = old?.kind === 'scalar' ? piecesOf(revision.text, old) : [];
  const setSteps = () => effort.forEach((cost, step) => setCost(revision, [...path, step], cost, unit));
  if (old?.kind === 'list' && old.items.length === effort.length) setSteps();
  else if (blocks.length === 1 && new Set(effort).size === 1) setCost(revision, path, effort[0], unit);
  else if (blocks.length === effort.length)
    revision.inBrackets(path, `[${joined(revision.text, blocks)}]`, setSteps);
  else revision.set(path, `[${effort.join(', ')}]`);
}

/** A number stays a number, a letter a letter, and a name a name. */
export function setLevel(revision: Revision, path: YamlPath, levels: readonly string[], level: number): void {
  const old = textOf(revision.get(path));
  // A name that is a number would be read back as that number.
  if (isNumber(old) || isNumber(levels[level])) return setNumber(revision, path, level);
  const usesLetters = usesDefaultLevels(levels) && LEVEL_LETTERS.has(looseKey(old));
  const letter = usesLetters ? [...LEVEL_LETTERS].find(([, value]) => value === level)?.[0] : undefined;
  setText(revision, path, letter ?? levels[level]);
}
