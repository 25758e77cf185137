import { pointersOf } from '../../../completeness/signpost';
import type { SectionText } from '../../../completeness/text/section-text';
import { isIndex } from '../../../content/page-kinds';
import type { Pages } from '../../../content/pages';
import { isPage } from '../../../markup/markups';
import { isHeading, type PlacedBlock } from '../../../markup/outline';
import { listed } from '../../../model/words';
import { ARC42_CHAPTERS } from '../../../presets/arc42';
import type { Chapter } from '../../../presets/preset';
import type { Candidate } from '../../find/candidate';
import type { Draft } from '../drafts';
import { unreadIncludeOf } from '../new-place';
import { leftOutChapters } from './left-out';
import { notApplicable } from './not-applicable';
import { lineOf, type ReasonForEnough } from './reason';
import { chaptersWithin } from './under-another-heading';

/** Tells why a section that holds little or nothing is no debt. */
export class Reasons {
  private leftOut: Promise<ReadonlyMap<Chapter, ReasonForEnough>> | undefined;
  private within: ReadonlyMap<Chapter, ReasonForEnough> | undefined;

  constructor(
    private readonly pages: Pages,
    private readonly candidate: Candidate,
    private readonly texts: ReadonlyMap<Draft, SectionText>,
  ) {}

  async for(draft: Draft, level: number): Promise<ReasonForEnough | undefined> {
    const { chapter } = draft;
    const text = this.texts.get(draft);
    const own = text && (await this.inItsText(draft, text));
    if (own !== undefined || !chapter || level > 0) return own;
    const said = (await (this.leftOut ??= this.readFrontPages())).get(chapter);
    return said ?? (text ? undefined : await this.elsewhere(draft, chapter));
  }

  private async inItsText(draft: Draft, text: SectionText): Promise<ReasonForEnough | undefined> {
    const own = text.blocks.filter(({ file }) => file === draft.file);
    const pointers = await pointersOf(this.pages, draft, own);
    if (pointers.length === 0) return notApplicable(text.blocks);
    const targets = [...new Set(pointers.map(({ target }) => target))];
    return `written in ${listed(targets, 2)}, says ${lineOf(pointers[0])}`;
  }

  private async elsewhere(draft: Draft, chapter: Chapter): Promise<ReasonForEnough | undefined> {
    const { preset } = this.candidate;
    // Each record of a decision has its own "Context".
    this.within ??= new Map(
      [...this.texts]
        .filter(([each]) => each.chapter !== ARC42_CHAPTERS.decisions)
        .flatMap(([, { blocks }]) => [...chaptersWithin(preset, blocks)])
        .reverse(),
    );
    const include = await unreadIncludeOf(this.pages, this.candidate, chapter);
    return include && include.path !== draft.file
      ? `is included at ${lineOf(include)}, but could not be read`
      : this.within.get(chapter);
  }

  /** What stands before the chapters, beside them as an index, or in the first of them. */
  private async readFrontPages(): Promise<Map<Chapter, ReasonForEnough>> {
    const { path, preset, leftOut } = this.candidate;
    const files = [path, ...leftOut.map(({ file }) => file).filter(isIndex)].filter(isPage);
    const inSections = new Set<PlacedBlock>([...this.texts.values()].flatMap(({ blocks }) => blocks));
    const front = (await Promise.all(files.map((file) => this.pages.read(file)))).flat();
    const first = [...this.texts].filter(([{ chapter }]) => !chapter || chapter === preset.chapters[0]);
    return leftOutChapters(preset, [
      ...front.filter((block) => isHeading(block) || !inSections.has(block)),
      ...first.flatMap(([, { blocks }]) => blocks),
    ]);
  }
}
