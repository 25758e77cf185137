import type { Place } from '../content/coverage';
import type { Pages } from '../content/pages';
import { relativeTo, resolvePath } from '../files/paths';
import { quoted } from '../format/yaml-edit';
import type { CodeBase } from './code-base';

/** The `code` key as set-up would write it. */
export interface CodeKey {
  readonly root: string;
  readonly modules: readonly string[];
  readonly describedIn?: string;
}

export interface PlacedSection extends Place {
  readonly id: string;
  readonly title: string;
}

/** `folder` is that of `sad.yaml`, from the documents' folder. A repository of only documents gets no key. */
export async function proposeCode(
  codeBase: CodeBase,
  pages: Pages,
  folder: string,
  sections: readonly PlacedSection[],
): Promise<CodeKey | undefined> {
  const tree = await codeBase.treeAt('');
  if (sections.length === 0 || pages.paths.length === 0 || !tree.isFolder('src')) return undefined;
  return { root: relativeTo(resolvePath(codeBase.repository.folder, folder) ?? '', '') || '.', modules: [] };
}

/** The key's lines, for `Revision.addLines`. */
export function printCode({ root, modules, describedIn }: CodeKey): string[] {
  return [
    'code:',
    `  root: ${quoted(root)}`,
    ...(modules.length > 0 ? [`  modules: [${modules.map(quoted).join(', ')}]`] : []),
    ...(describedIn === undefined ? [] : [`  describedIn: ${quoted(describedIn)}`]),
  ];
}
