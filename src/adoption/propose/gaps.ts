import { detect } from '../../completeness/checklist/detectors';
import { sizeOf } from '../../completeness/size';
import { proseOf, type SectionText } from '../../completeness/text/section-text';
import type { Block } from '../../markup/outline';
import { CHECKLISTS } from '../../presets/checklists';
import type { ChecklistItem, Sign } from '../../presets/checklists/checklist';
import type { Draft } from './drafts';
import { subjectOf } from './subject';

// The few ways in which a written section surely lacks a point of its checklist.

/** Points that show in a page's shape, so that no number of words can meet them. */
const SHAPES = new Set<Sign>(['diagram', 'entries', 'inventory', 'parts', 'paths', 'steps']);

/** With so few words, diagrams are not explained. */
const CAPTION_WORDS = 60;
/** A list that was typed without a blank line above it runs on as one paragraph. */
const RUN_IN_ITEM = / [*-] \p{Lu}.* [*-] \p{Lu}/u;

/** A figure, or a capital within a sentence. */
const NAME = /(?<=[\p{L},] )(\p{Lu}\p{L}|\d)/gu;
const LEAST_NAMES = 2;

const checklistOf = (draft: Draft) => CHECKLISTS.get(subjectOf(draft)?.kind ?? '') ?? [[], []];

const coreOf = (draft: Draft) => checklistOf(draft)[0].filter(({ sign }) => sign && SHAPES.has(sign));

const areMissing = (items: readonly ChecklistItem[], text: SectionText) =>
  items.length > 0 &&
  items.every((item) => detect(text, item, { names: [], deadPaths: new Set() }) === false);

const isPlainText = (block: Block) =>
  block.kind === 'prose' &&
  !block.spans?.some(({ kind }) => kind === 'code') &&
  !RUN_IN_ITEM.test(block.text);

/** What the author wrote. Nothing where some of the matter may stand in an include or behind links. */
function allOf({ blocks, parts }: SectionText): Block[] {
  const { words, substance } = sizeOf(blocks);
  const isKnown = 2 * substance >= words && !blocks.some(({ kind }) => kind === 'include');
  return isKnown ? parts.flatMap(({ own }) => own) : [];
}

/** For a decision record. */
export const lacksAPart = (draft: Draft, text: SectionText): boolean =>
  checklistOf(draft)
    .slice(0, 2)
    .flat()
    .some((item) => areMissing([item], text));

/** A template's chapter that names no code, and has none of what an overview of its subject shows. */
export function isLooseProse(draft: Draft, text: SectionText): boolean {
  const own = draft.chapter ? allOf(text) : [];
  const core = coreOf(draft);
  if (own.length === 0 || !own.every(isPlainText) || !areMissing(core, text)) return false;
  // Sentences that name things will do in place of a list, but not of a view, nor beside a note that more is to come.
  const isView = core.some(({ sign }) => sign === 'diagram' || sign === 'steps');
  const names = own.flatMap((block) => proseOf(block).match(NAME) ?? []);
  return isView || names.length < LEAST_NAMES || text.parts.some(({ placeholders }) => placeholders > 0);
}

/** Building blocks that are drawn, with no line on what each is for. */
export function isOnlyBoxes(draft: Draft, text: SectionText): boolean {
  const lists = coreOf(draft).filter(({ topic }) => topic === 'blocks');
  const own = lists.length > 0 ? allOf(text) : [];
  const rest = own.filter(({ kind }) => kind !== 'diagram');
  return (
    rest.length < own.length &&
    rest.every(isPlainText) &&
    text.words < CAPTION_WORDS &&
    areMissing(lists, text)
  );
}
