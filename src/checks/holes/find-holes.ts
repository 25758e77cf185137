import { letOthersRun } from '../../common/pacing';
import { partsOf } from '../../content/own-content';
import type { Pages } from '../../content/pages';
import type { Heading, PlacedBlock } from '../../markup/outline';
import type { ReadSection } from '../../mentions/read-sections';
import { DEFAULT_REPAIR_EFFORT } from '../../model/findings';
import { findSection, type Finding, type Sad } from '../../model/sad';
import { effortOf } from './effort';
import type { Hole } from './hole';
import { placeOf } from './place';
import { holesOf } from './section-holes';

type HoledSection = Pick<ReadSection, 'id' | 'title' | 'content'>;

interface PlacedHole extends Hole {
  readonly place: Pick<Finding, 'line' | 'column' | 'length'>;
}

/** So many notes in comments above the text of written chapters are a template's prompts. */
const LEAST_PROMPTS = 3;
/** A prompt is mostly answered, and only needs to be checked and removed. */
const SHARE_OF_A_PROMPT = 0.25;

/**
 * The holes in a SAD's written sections. An unwritten one is a raise, and has none.
 * Where sections overlap, a hole belongs to the smallest. Only a prompt, and a note that states an effort, has one.
 */
export async function findHoles(
  pages: Pages,
  sad: Sad,
  sections: readonly HoledSection[],
): Promise<Finding[]> {
  const findings = new Map<string, Finding>();
  const prompts: string[] = [];
  for (const section of sections.toSorted((a, b) => a.content.length - b.content.length)) {
    const { hasText, holes } = await readingOf(pages, section);
    if (!hasText && !findSection(sad, section.id)?.level) continue;
    const first = partsOf(section.content)
      .flatMap(({ own }) => own)
      .find(({ kind }) => kind !== 'table') as PlacedBlock | undefined;
    for (const { block, place, kind, text, estimate } of holes) {
      const [{ file }, effort] = [block, effortOf(estimate, sad.unit)];
      const key = `${file}:${place.line}:${place.column}`;
      if (findings.has(key)) continue;
      const isInComment = block.comments?.some((lines) => lines.some(({ line }) => line === place.line));
      if (isInComment && effort === undefined && first?.file === file && place.line < first.line)
        prompts.push(key);
      findings.set(key, {
        code: 'unfinished',
        section: section.id,
        file,
        ...place,
        path: file,
        text,
        hole: kind,
        ...(effort !== undefined && { effort }),
      });
    }
  }
  for (const key of prompts.length >= LEAST_PROMPTS ? prompts : []) {
    const effort = SHARE_OF_A_PROMPT * (sad.checks?.unfinished ?? DEFAULT_REPAIR_EFFORT.unfinished);
    findings.set(key, { ...(findings.get(key) as Finding), effort });
  }
  return [...findings.values()];
}

interface HoleReading extends HoledSection {
  readonly hasText: boolean;
  readonly holes: readonly PlacedHole[];
}

/** By a section's last block. A page keeps its blocks until it changes, so only an edited section is read again. */
const readings = new WeakMap<PlacedBlock, HoleReading>();

async function readingOf(pages: Pages, section: HoledSection): Promise<HoleReading> {
  const { content, title } = section;
  const last = content.at(-1);
  const known = last && readings.get(last);
  // A declared heading is a copy.
  const isSame = (block: PlacedBlock, at: number) =>
    block === content[at] ||
    (at === 0 && block.kind === 'heading' && block.anchors === (content[0] as Heading).anchors);
  if (known?.title === title && known.content.length === content.length && known.content.every(isSame))
    return known;
  await letOthersRun();
  const holes: PlacedHole[] = [];
  for (const hole of await holesOf(pages, content, title))
    holes.push({ ...hole, place: placeOf(hole, content, await pages.document(hole.block.file)) });
  const reading = {
    id: section.id,
    title,
    content,
    hasText: partsOf(content).some(({ own }) => own.length > 0),
    holes,
  };
  if (last) readings.set(last, reading);
  return reading;
}
