import { chaptersNamedIn, matchChapter } from '../../../content/titles';
import { beginsWith, mentions } from '../../../content/vocabulary';
import { isProse, type PlacedBlock } from '../../../markup/outline';
import type { Chapter, Preset } from '../../../presets/preset';
import { lineOf, type ReasonForEnough } from './reason';

const SENTENCE_END = /(?<=\p{L}{2}[.!?。])\s+/u;
const NUMBERS = /(\p{L}+)\.? ?(\d\d?(?:(?:, ?|,? \p{L}{1,3} | ?& ?)\d\d?)*)(?![.,]?\d)/gu;

const saysLeftOut = (text: string) => mentions('leftOut', text) && !mentions('forNow', text);

/** The chapters that a document's front pages say are left out on purpose. */
export function leftOutChapters(
  preset: Preset,
  blocks: readonly PlacedBlock[],
): Map<Chapter, ReasonForEnough> {
  const reasons = new Map<Chapter, ReasonForEnough>();
  let isInTheirList = false;
  for (const block of blocks) {
    const isItem = isProse(block) && block.role === 'item';
    const entries =
      block.kind === 'table' ? block.rows.map((row) => row.join(': ')) : isItem ? [block.text] : [];
    const sentences = isProse(block) ? block.text.split(SENTENCE_END).filter(saysLeftOut) : [];
    const chapters = [
      ...entries
        .filter((entry) => isInTheirList || saysLeftOut(entry))
        .flatMap((entry) => headedBy(preset, entry)),
      ...sentences.flatMap((sentence) => namedIn(preset, sentence)),
    ];
    for (const chapter of chapters) reasons.set(chapter, `left out on purpose, says ${lineOf(block)}`);
    if (!isItem)
      isInTheirList =
        'text' in block &&
        (block.kind === 'heading' || /[:：]$/.test(block.text)) &&
        saysLeftOut(block.text) &&
        mentions('chapter', block.text);
  }
  return reasons;
}

/** "Deployment view: we ship a library". */
function headedBy(preset: Preset, entry: string): Chapter[] {
  const [name = ''] = entry.split(/[:：(]| [-–—] /).filter((part) => /\p{L}/u.test(part));
  const match = matchChapter(preset, [name]);
  return match?.share === 1 ? [match.chapter] : [];
}

/** A plain word such as "risks" names a chapter only in a sentence that speaks of chapters. */
function namedIn(preset: Preset, sentence: string): Chapter[] {
  const isOnChapters = mentions('chapter', sentence);
  const titled = chaptersNamedIn(preset, sentence).filter(({ isTelling }) => isTelling || isOnChapters);
  const numbered = [...sentence.matchAll(NUMBERS)]
    .filter(([, word]) => preset.isNumbered && beginsWith('chapter', word))
    .flatMap(([, , numbers]) => numbers.match(/\d+/g) ?? [])
    .flatMap((number) => preset.chapters[Number(number) - 1] ?? []);
  return [...titled.map(({ chapter }) => chapter), ...numbered];
}
