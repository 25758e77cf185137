import { letOthersRun } from '../common/pacing';
import type { ListedFile } from '../files/listing';
import { isMarkdown, relativeTo } from '../files/paths';
import { matcherOf } from '../files/patterns/globs';
import { fileKey } from '../files/same-file';
import { DEFAULT_CONFIG, type Config } from '../format/config';
import { readFrontMatter, type Declaration } from '../format/declaration';
import { Document } from '../format/document';
import { Reader } from '../format/reader';
import { defaultId } from './section-index';
import type { Workspace } from './workspace';

/** Whether `include` and `exclude` have a file's front-matter read. */
export function frontMatterFilter(root: string, { include, exclude }: Config): (path: string) => boolean {
  const isIncluded = include === DEFAULT_CONFIG.include ? undefined : matcherOf(include);
  const isExcluded = matcherOf(exclude);
  return (path) => {
    if (!isIncluded && !isMarkdown(path)) return false;
    if (!isIncluded && exclude.length === 0) return true;
    const relative = fileKey(relativeTo(root, path));
    return (isIncluded?.(relative) ?? true) && !isExcluded(relative);
  };
}

/** The files whose front-matter counts. One that several paths lead to counts under the first. */
export async function pagesOf(
  root: string,
  files: readonly ListedFile[],
  config: Config,
): Promise<ListedFile[]> {
  const counts = frontMatterFilter(root, config);
  const pages = new Map<string, ListedFile>();
  for (let i = 0; i < files.length; i++) {
    if (i % 256 === 0) await letOthersRun();
    if (counts(files[i].path) && !pages.has(files[i].real)) pages.set(files[i].real, files[i]);
  }
  return [...pages.values()];
}

/** What these pages declare, with nothing reported. */
export async function declarationsIn(
  workspace: Workspace,
  pages: readonly { readonly path: string }[],
  config: Config,
): Promise<Declaration[]> {
  const declarations: Declaration[][] = [];
  for (const { path } of pages) {
    await letOthersRun();
    const page = await workspace.readIfDeclaring(path);
    if (page instanceof Document) declarations.push(readFrontMatter(new Reader(page, []), config));
  }
  return declarations.flat();
}

export const idOf = (root: string, { id, file, heading }: Declaration): string =>
  id ?? defaultId(root, file, heading);
