import { UnreadableFile } from '../../files/file-system';
import type { Open } from '../includer';
import { settingsIn, yamlOf } from '../includes/sites';

/** The attributes that `antora.yml` gives to the pages of its component. */
export async function componentAttributesOf(page: string, open: Open): Promise<Record<string, string>> {
  const folder = /^((?:.*\/)?)modules\/[^/]+\//.exec(page)?.[1];
  const file = folder === undefined ? undefined : await open(`${folder}antora.yml`);
  if (!file || file instanceof UnreadableFile) return {};
  const entries = Object.entries(settingsIn(settingsIn(yamlOf(file)?.asciidoc).attributes));
  return Object.fromEntries(
    entries.flatMap(([name, value]) =>
      // `false` and `~` unset an attribute, and a closing `@` lets pages change it. Help is never switched on.
      typeof value === 'string' && !/^(false|~|null)$/.test(value) && !name.endsWith('help')
        ? [[name.toLowerCase(), value.replace(/@$/, '')]]
        : [],
    ),
  );
}
