import { derived } from '../common/derived';
import { folderOf, nameOf } from '../files/paths';
import { findHeading, isHeading, type Heading } from '../markup/outline';
import type { Project } from '../project/project';
import { chapterNamed, continuationsIn, entryOf, isPartOf } from './chapter-parts';
import { isDecisionFolder, isHousekeeping, isIndex, isTemplate, stemOf } from './page-kinds';
import type { Pages, Piece } from './pages';
import { Shelf, shelfOf } from './shelf';
import { chapterNumber } from './title-words';

/** Where a section is. */
export interface Place {
  readonly file: string;
  readonly heading?: string;
}

/** A page's headings, by the file that each stands in. */
export const headingsByFile = derived((pieces: readonly Piece[]) => {
  const byFile = new Map<string, (Piece & Heading)[]>();
  for (const piece of pieces.filter(isHeading))
    if (!byFile.get(piece.file)?.push(piece)) byFile.set(piece.file, [piece]);
  return byFile;
});

/** A page's blocks, and where in them each declared heading stands. */
interface Layout {
  readonly pieces: readonly Piece[];
  readonly starts: ReadonlyMap<Heading | Piece, number>;
}

/** Shares the pages out among the sections of one SAD. No section covers what another declares. */
export class Coverage {
  private readonly headings = new Map<string, string[]>();
  private readonly wholeFiles = new Set<string>();
  private readonly entries: Shelf;
  private readonly layouts = new Map<string, Promise<Layout>>();
  private readonly neighbours = new Map<string, string[]>();

  constructor(
    private readonly pages: Pages,
    places: readonly Place[],
  ) {
    for (const { file, heading } of places) {
      if (heading === undefined) this.wholeFiles.add(file);
      else if (!this.headings.get(file)?.push(heading)) this.headings.set(file, [heading]);
    }
    this.entries = new Shelf([...new Set(places.map(({ file }) => file))]);
  }

  static ofProject(pages: Pages, { sources }: Pick<Project, 'sources'>): Coverage {
    return new Coverage(
      pages,
      [...sources.values()].map(({ declaration }) => declaration),
    );
  }

  /** All that a section's level covers: its own stretch of its page, and the other pages of its chapter. */
  async of(place: Place): Promise<Piece[]> {
    const pieces = this.stretchOf(place, await this.layoutOf(place.file));
    const covered = new Set([place.file, ...pieces.map(({ file }) => file)]);
    for (const path of await this.companionsOf(place)) {
      if (covered.has(path)) continue;
      const more = (await this.pages.read(path)).filter(
        ({ file }) => !covered.has(file) && !this.entries.has(file),
      );
      for (const piece of more) {
        covered.add(piece.file);
        pieces.push(piece);
      }
    }
    return pieces;
  }

  private layoutOf(file: string): Promise<Layout> {
    const layout =
      this.layouts.get(file) ??
      this.pages.read(file).then((pieces) => {
        const declared = new Set<Heading | Piece | undefined>(
          [...headingsByFile(pieces)].flatMap(([path, headings]) =>
            (this.headings.get(path) ?? []).map((typed) => findHeading(headings, typed)),
          ),
        );
        const starts = pieces.flatMap((piece, at) => (declared.has(piece) ? [[piece, at] as const] : []));
        return { pieces, starts: new Map(starts) };
      });
    this.layouts.set(file, layout);
    return layout;
  }

  private stretchOf({ file, heading }: Place, { pieces, starts }: Layout): Piece[] {
    const own =
      heading === undefined ? undefined : findHeading(headingsByFile(pieces).get(file) ?? [], heading);
    if (heading !== undefined && !own) return [];
    const ends = (piece: Piece) =>
      starts.has(piece) ||
      (own && isHeading(piece) && piece.depth <= own.depth && !continuationsIn(pieces).has(piece));
    const stretch: Piece[] = [];
    for (let at = own ? (starts.get(own) ?? pieces.indexOf(own as Piece)) + 1 : 0; at < pieces.length; at++) {
      const piece = pieces[at];
      if (ends(piece)) break;
      if (piece.file === file || !this.wholeFiles.has(piece.file)) stretch.push(piece);
    }
    return stretch;
  }

  /** Those in a chapter's own folder, those beside it under its name or number, and the log of its decisions. */
  private async companionsOf({ file, heading }: Place): Promise<string[]> {
    const [shelf, folder] = [shelfOf(this.pages), folderOf(file)];
    const page = heading === undefined ? await this.pages.document(file) : undefined;
    const entry = entryOf(heading ?? stemOf(file), page?.title ?? page?.headings[0]?.text);
    const log = entry.chapter === 'decisions' ? shelf.logNear(folder) : undefined;
    const records = log === undefined ? [] : shelf.below(log);
    const beside = this.headings.has(file)
      ? []
      : this.ownsFolder(file)
        ? shelf.below(folder)
        : this.neighboursIn(folder).flatMap((path) => {
            const isFolder = !shelf.has(path);
            const name = isFolder ? nameOf(path).normalize('NFC') : stemOf(path);
            return !isPartOf(entry, name, isFolder) ? [] : isFolder ? shelf.below(path) : path;
          });
    return [...beside, ...records].filter(
      (path) =>
        !this.entries.has(path) && !isTemplate(path) && !isHousekeeping(path) && !shelf.isTranslation(path),
    );
  }

  private ownsFolder(file: string): boolean {
    const folder = folderOf(file);
    const name = nameOf(folder).normalize('NFC');
    const isAlone = folder !== '' && this.entries.paths.length > 1 && this.entries.below(folder).length === 1;
    return (
      isAlone &&
      (isIndex(file) ||
        name === stemOf(file) ||
        isDecisionFolder(name) ||
        (chapterNumber(name) ?? chapterNamed([name])) !== undefined)
    );
  }

  /** What stands in a folder and is no section's entry page. */
  private neighboursIn(folder: string): string[] {
    const neighbours =
      this.neighbours.get(folder) ??
      shelfOf(this.pages)
        .children(folder)
        .filter((path) => !this.entries.has(path));
    this.neighbours.set(folder, neighbours);
    return neighbours;
  }
}
