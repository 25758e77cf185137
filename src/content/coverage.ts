import { blocksUnder, findHeading, isHeading } from '../markup/outline';
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../files/paths';
import { isDecisionFolder, isIndex, isTemplate, stemOf } from './page-kinds';
import type { Pages, Piece } from './pages';
import { chapterNumber } from './title-words';

/** Where a section is. */
export interface Place {
  readonly file: string;
  readonly heading?: string;
}

/** All that a section's level covers. `entries` are the files of all sections, which it never takes over. */
export async function contentOf(
  pages: Pages,
  { file, heading }: Place,
  entries: ReadonlySet<string>,
): Promise<Piece[]> {
  const pieces = await pages.read(file);
  if (heading !== undefined) {
    const found = findHeading(pieces.filter((piece) => piece.file === file).filter(isHeading), heading);
    return found
      ? blocksUnder(
          pieces,
          pieces.findIndex((piece) => piece === found),
        )
      : [];
  }
  const covered = new Set(pieces.map((piece) => piece.file));
  for (const path of companionsOf(file, pages.paths, entries)) {
    if (covered.has(path)) continue;
    const more = (await pages.read(path)).filter((piece) => !covered.has(piece.file));
    for (const piece of more) covered.add(piece.file);
    for (const piece of more) pieces.push(piece);
  }
  return pieces;
}

/** The other pages of a chapter: those in its own folder, and those beside it under its name or number. */
function companionsOf(file: string, paths: readonly string[], entries: ReadonlySet<string>): string[] {
  const folder = folderOf(file);
  const around = paths.filter((path) => isWithin(folder, path) && path !== file);
  const isAlone = folder !== '' && entries.size > 1 && !around.some((path) => entries.has(path));
  const number = chapterNumber(stemOf(file));
  const isKin = (path: string) => {
    const [name] = relativeTo(folder, path).split('/');
    const isFolder = childOf(folder, name) !== path;
    return (
      (isFolder && name.normalize('NFC') === stemOf(file)) ||
      (number !== undefined && chapterNumber(name) === number) ||
      (isFolder && isDecisionFolder(name) && isDecisionFolder(file))
    );
  };
  const ownsFolder =
    isAlone &&
    (isIndex(file) ||
      chapterNumber(nameOf(folder)) !== undefined ||
      paths.find((path) => isWithin(folder, path)) === file);
  return around.filter((path) => !entries.has(path) && !isTemplate(path) && (ownsFolder || isKin(path)));
}
