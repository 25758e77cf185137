import { isHeading, type Block, type Heading, type Prose, type Table } from '../markup/outline';
import { wordsOf } from './title-words';

// Tells the author's content from a template's, by structure alone.

/** The stretch from one heading to the next. */
export interface Part {
  readonly heading: Heading | undefined;
  /** What the author wrote. Tables keep only their filled rows, after the header. */
  readonly own: readonly Block[];
  readonly placeholders: number;
}

const OPENS_HELP = /^(contents?|inhalt|contenidos?)$/;
const HELP_LABEL =
  /^(contents?|inhalt|contenidos?|motivation|motivacion|form|forma|formato|background|further information|weiterfuhrende informationen|mas informacion)$/;
const TEMPLATE_SITE = /^https?:\/\/(docs|faq|quality)\.arc42\./i;
const BRACKETED =
  /(?<![\p{L}\p{N}])<(?![a-z]+:\/\/|[^\s<>]+@)[^<>=]{1,400}>|(?<![$\w])\{[^{}":]{0,200} [^{}":]{0,200}\}/gu;
const WHOLLY_BRACKETED = /^(\[[^[\]]*\]|\{[^{}]*\}|<\p{L}[^\s<>]*)\.?$/u;
const UNWRITTEN =
  /^(to ?do|tbd|tba|t b d|fixme|wip|placeholder|platzhalter|lorem ipsum|coming soon|work in progress|under construction|to be (filled|done|written|defined|completed|documented|added|determined)|noch (zu|offen|nicht)|wird noch|por (hacer|definir|completar))\b|^(n a|none|empty|leer|offen|folgt|pendiente|x{3,})$/;
const NAVIGATION = /^\P{L}*(back|next|prev|previous|home|zurück|weiter|volver|anterior|siguiente)\b|^[←⬅«]/iu;
const LONGEST_LABEL = 8;
const LONGEST_NOTE = 30;

export const wordCount = (text: string): number =>
  text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{N}][\p{L}\p{M}\p{N}'’_./-]*/gu)
    ?.length ?? 0;

/** Text that stands in for something still to be written, with at most a label beside it. */
export function isPlaceholder(text: string): boolean {
  const rest = text.replace(BRACKETED, '');
  const words = wordCount(rest);
  if (rest !== text && words <= LONGEST_LABEL && !/\p{L}[.!?]$/u.test(rest.trim())) return true;
  return WHOLLY_BRACKETED.test(text) || (words <= LONGEST_NOTE && UNWRITTEN.test(wordsOf(text)));
}

const isProse = (block: Block | undefined): block is Prose => block?.kind === 'prose';
const labelOf = (block: Block) =>
  isProse(block) && block.role !== 'item' ? wordsOf(block.label ?? block.text) : '';
const citesTemplate = (block: Block) =>
  isProse(block) && block.links.some((link) => TEMPLATE_SITE.test(link));
const filledRows = ({ rows }: Table) =>
  rows
    .slice(1)
    .filter(
      (row) =>
        row.some((cell) => /\p{L}{2}/u.test(cell) && !isPlaceholder(cell)) &&
        2 * row.filter(isPlaceholder).length <= row.length,
    );
const isGap = (block: Block | undefined) =>
  block?.kind === 'table' ? filledRows(block).length === 0 : isProse(block) && isPlaceholder(block.text);

export function partsOf(blocks: readonly Block[]): Part[] {
  const stretches: { heading?: Heading; blocks: Block[] }[] = [{ blocks: [] }];
  for (const block of withHelpHeadingsAsLabels(blocks)) {
    if (isHeading(block)) stretches.push({ heading: block, blocks: [] });
    else stretches[stretches.length - 1].blocks.push(block);
  }
  const hasHelp = stretches.some((stretch) => helpStart(stretch.blocks) >= 0);
  const parts = stretches.map(({ heading, blocks: all }, i): Part => {
    let rest = withoutHelp(all);
    if (hasHelp && rest.length === all.length)
      rest = withoutInstructions(rest, heading, stretches[i + 1]?.heading);
    const own = rest.filter((block, at) => isOwn(block, rest[at + 1]));
    return {
      heading,
      own: isBareForm(own) ? [] : own.map(withFilledRows),
      placeholders: rest.filter(isGap).length,
    };
  });
  const [preface, ...others] = parts.filter(({ own }) => own.length > 0);
  const helped = stretches
    .slice(parts.indexOf(preface) + 1)
    .filter((stretch) => helpStart(stretch.blocks) >= 0);
  const isTemplates = preface && others.length === 0 && helped.length >= 2 && previewsParts(preface);
  return parts.map((part) => (isTemplates ? { ...part, own: [] } : part));
}

/** Some exports make headings of the help's labels. Authors use such headings too, so only a link to the template's site tells. */
function withHelpHeadingsAsLabels(blocks: readonly Block[]): Block[] {
  const result = [...blocks];
  let run: number[] = [];
  blocks.forEach((block, at) => {
    if (isHeading(block) && HELP_LABEL.test(wordsOf(block.text))) run.push(at);
    else if (isHeading(block)) run = [];
    else if (citesTemplate(block) && run.length >= 2) {
      for (const place of run.splice(0)) {
        const { line, text } = blocks[place] as Heading;
        result[place] = { kind: 'prose', line, text, role: 'paragraph', links: [], linkedLength: 0 };
      }
    }
  });
  return result;
}

/** Labels such as "Motivation:" whose placeholders were deleted, with nothing put in their place. */
const isBareForm = (blocks: readonly Block[]) =>
  blocks.every((block) => isProse(block) && isLabel(block)) &&
  blocks.some((block) => isProse(block) && (block.text.endsWith(':') || block.label === block.text));

const isLabel = ({ text, role }: Prose) =>
  wordCount(text) <= LONGEST_LABEL && !/[.!?]$/.test(text) && (role !== 'item' || text.endsWith(':'));

/** A template's unlabelled preface: one sentence that runs on through a list, naming the untouched parts below. */
function previewsParts({ own }: Part): boolean {
  const items = own.filter(isProse).filter(({ role }) => role === 'item');
  return (
    own.every(isProse) && items.length >= 3 && items.filter(({ text }) => text.endsWith(',')).length >= 2
  );
}

/** Help opens with a label such as "Contents", and has more labels or a link to the template's site. */
function helpStart(blocks: readonly Block[]): number {
  const labels = blocks.map(labelOf);
  const known = new Set(labels.filter((label) => HELP_LABEL.test(label)));
  const isHelp =
    known.size + Number(blocks.some(citesTemplate)) >= 2 &&
    [...known].some((label) => OPENS_HELP.test(label) || /^form/.test(label));
  return isHelp ? labels.findIndex((label) => known.has(label)) : -1;
}

/** Help runs to its link to the template's site, or else to the first thing that is not prose. */
function withoutHelp(blocks: readonly Block[]): Block[] {
  const start = helpStart(blocks);
  if (start < 0)
    return blocks.filter(
      (block) => !(citesTemplate(block) && wordCount((block as Prose).text) <= LONGEST_NOTE),
    );
  const last = blocks.findLastIndex((block) => citesTemplate(block) || HELP_LABEL.test(labelOf(block)));
  const end = citesTemplate(blocks[last])
    ? last + 1
    : blocks.findIndex((block, i) => i > last && (!isProse(block) || isGap(block)));
  return [...blocks.slice(0, start), ...(end < 0 ? [] : blocks.slice(end))];
}

/** Where help was left in, prose that leads only to placeholders tells the author how to fill them. */
function withoutInstructions(
  blocks: Block[],
  heading: Heading | undefined,
  next: Heading | undefined,
): Block[] {
  const isUntouched = blocks.every((block) => isProse(block) || isGap(block) || block.kind === 'hidden');
  const leadsToGap = next && next.depth > (heading?.depth ?? 0) && isPlaceholder(next.text);
  const isForm = blocks.some(isGap) || leadsToGap || (heading && isPlaceholder(heading.text));
  return isUntouched && isForm ? blocks.filter(isGap) : blocks;
}

function isOwn(block: Block, next: Block | undefined): boolean {
  if (block.kind === 'diagram' || block.kind === 'code') return true;
  if (isGap(block)) return false;
  if (!isProse(block)) return block.kind === 'table';
  const words = wordCount(block.text);
  const isContentsEntry =
    block.links.length > 0 && block.links.every((link) => link.startsWith('#')) && isLink(block);
  const isNavigation = isLink(block) && NAVIGATION.test(block.text);
  const introducesGap = isGap(next) && (isLabel(block) || (next?.kind === 'table' && words <= LONGEST_NOTE));
  return words > 0 && !isContentsEntry && !isNavigation && !introducesGap;
}

export const isLink = ({ linkedLength, text }: Prose): boolean => linkedLength >= 0.7 * text.length;

const withFilledRows = (block: Block): Block =>
  block.kind === 'table' ? { ...block, rows: [block.rows[0], ...filledRows(block)] } : block;
