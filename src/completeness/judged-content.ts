import { Coverage, type SectionPlace } from '../content/coverage';
import { footerOf } from '../content/footers';
import { isHousekeeping, isIndex, isTemplate } from '../content/page-kinds';
import type { Pages } from '../content/pages';
import { folderOf } from '../files/paths';
import type { PlacedBlock } from '../markup/outline';
import { pointersOf, type Pointer } from './signpost';

/** What a section is judged on: all that it covers, less the footer of every page, and with the pages that it stands for. */
export class JudgedContent {
  private readonly coverage: Coverage;
  private readonly entries: ReadonlySet<string>;
  private readonly wholePages: readonly string[];
  private readonly footers = new Map<string, readonly PlacedBlock[]>();

  constructor(
    private readonly pages: Pages,
    places: readonly SectionPlace[],
  ) {
    this.coverage = new Coverage(pages, places);
    this.entries = new Set(places.map(({ file }) => file));
    this.wholePages = places.flatMap(({ file, heading }) => (heading === undefined ? file : []));
  }

  async of(place: SectionPlace): Promise<PlacedBlock[]> {
    const blocks = await this.withoutFooters(await this.coverage.of(place));
    const covered = new Set(blocks.map(({ file }) => file));
    const linked: PlacedBlock[][] = [];
    for (const pointer of await pointersOf(this.pages, place, blocks)) {
      if (covered.has(pointer.target) || !this.isUnclaimed(pointer)) continue;
      covered.add(pointer.target);
      linked.push(await this.blocksAt(pointer));
    }
    return linked.length > 0 ? blocks.concat(...linked) : blocks;
  }

  private async withoutFooters(blocks: PlacedBlock[]): Promise<PlacedBlock[]> {
    const footers = new Set<PlacedBlock>();
    for (const file of new Set(blocks.map((block) => block.file))) {
      const footer = this.footers.get(file) ?? (await footerOf(this.pages, file, this.wholePages));
      this.footers.set(file, footer);
      for (const block of footer) footers.add(block);
    }
    return footers.size > 0 ? blocks.filter((block) => !footers.has(block)) : blocks;
  }

  /** Another section's page counts for that section, and the repository's front page is about everything. */
  private isUnclaimed({ target, anchor }: Pointer): boolean {
    const isGeneral = isHousekeeping(target) || (isIndex(target) && folderOf(target) === '');
    return !this.entries.has(target) && !isTemplate(target) && (anchor !== '' || !isGeneral);
  }

  private async blocksAt({ target: file, anchor }: Pointer): Promise<PlacedBlock[]> {
    const place = { file, heading: anchor || undefined };
    const blocks = anchor ? await new Coverage(this.pages, [place]).of(place) : await this.pages.read(file);
    return blocks.filter((block) => !this.entries.has(block.file));
  }
}
