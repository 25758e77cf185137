import type * as vscode from 'vscode';
import { idsIn } from '../../authoring/anchors';
import type { CheckedProject } from '../../code/code-base';
import { byPath } from '../../files/paths';
import type { Folder } from './folder';

/** One SAD, and the workspace folder that it is in. */
export interface Site {
  readonly key: string;
  /** The SAD's own folder. */
  readonly uri: vscode.Uri;
  readonly name: string;
  readonly folder: Folder;
  readonly project: CheckedProject;
}

export const hasSections = ({ project }: Site): boolean => project.sad.sections.length > 0;

export const outermostFirst = (a: Folder, b: Folder): number =>
  a.info.uri.path.length - b.info.uri.path.length;

/** Each SAD once. Where one workspace folder lies inside another, the outer one has it, as it sees more. */
export function sitesIn(folders: readonly Folder[]): Site[] {
  const sites = folders.flatMap((folder) =>
    folder.projects
      .toSorted((a, b) => byPath(a.sad.root, b.sad.root))
      .map((project): Site => {
        const { root } = project.sad;
        const uri = folder.files.uriOf(root);
        return { key: uri.toString(), uri, name: folder.nameOf(root), folder, project };
      }),
  );
  return sites.filter((inner) => !sites.some((outer) => repeats(inner, outer)));
}

function repeats(inner: Site, outer: Site): boolean {
  if (outermostFirst(outer.folder, inner.folder) >= 0 || !outer.folder.holds(inner.uri)) return false;
  if (inner.key === outer.key) return true;
  // The inner folder sees these declarations without the sad.yaml above them.
  const [source] = inner.project.sources.values();
  const declaredIn = source && inner.folder.files.uriOf(source.declaration.document.path);
  return declaredIn !== undefined && idsIn(outer.project, outer.folder.pathOf(declaredIn)).length > 0;
}
