import { derived } from '../../common/derived';
import { History } from '../../repository/history/history';
import { ownNamesAmong } from '../forms/web-links';
import { Lookup } from '../lookup';
import type { ReadSection } from '../read-sections';
import { forgeLinkReadings } from './forge-links';

const remotesOf = derived(async ({ git, options }: History): Promise<string[]> => {
  const entries = await git.text('config', ['^remote\\..*\\.url$'], { ...options, allowedExits: [1] });
  return entries.split('\0').map((entry) =>
    entry
      .toLowerCase()
      .replace(/(\.git)?\/?$/, '')
      .replaceAll(':', '/'),
  );
});

/** A repository is this one if it is a remote, or if most links into it lead to files that are or were here. */
export async function ownRepositoryTest(
  sections: readonly ReadSection[],
  { tree }: Lookup,
  history: History | undefined,
): Promise<(name: string) => boolean> {
  const links = new Set(
    sections.flatMap(({ content }) => content.flatMap((block) => ('links' in block ? block.links : []))),
  );
  const readings = [...links].flatMap((link) => forgeLinkReadings(link).slice(0, 1));
  const remotes = history && readings.length > 0 ? await remotesOf(history) : [];
  const own = ownNamesAmong(readings, (path) => tree.has(path) || !!history?.log.held(path));
  return (name) => own.has(name) || remotes.some((remote) => remote.endsWith(`/${name}`));
}
