import type { Mention, ResolvedPath } from '../mention';
import { isDistinctName, isProgram } from '../../repository/file-names';

/** A likely path is gone if at least half of the files named beside it are here. Naming rules and examples come in runs. */
export function judgedByCompany(mentions: readonly (Mention & ResolvedPath)[]): Mention[] {
  const files = mentions.filter(({ written }) => isProgram(written));
  const ours = files.filter(({ state }) => state !== 'unsure').length;
  const isSure = (written: string) =>
    files.length === 1 ? isDistinctName(written) : 2 * ours >= files.length;
  return mentions.map(({ needsCompany, ...mention }) =>
    needsCompany && isSure(mention.written) ? { ...mention, state: 'gone' } : mention,
  );
}
