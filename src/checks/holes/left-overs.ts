import { filledRows, isGap } from '../../content/own/placeholders';
import type { Block, PlacedBlock } from '../../markup/outline';
import { inQuotes, type Hole } from './hole';

/** `<Name>` or `{short title}` as words of their own: not `List<T>`, `/users/<id>` or `<<stereotype>>`. */
const SLOT =
  /(?<=^|[\s(*_:])(?:<(?![a-z]+:|\S*@)\p{L}[^<>=/]{1,200}>|<\p{L}[^<>=]{0,100} [^<>=]{0,100}>|\{\p{L}[^{}":=|]{0,100} [^{}":=|]{1,100}\})(?=$|[\s).,:;*_])/u;
const SQUARE_SLOT =
  /^\[(?:(?:insert|add|describe|enter|your|name of|description|short|brief|list|provide|explain)\b[^[\]]*|[^[\]]* here)\]\.?$/i;

/** The placeholder that makes up a text, with at most a label beside it. */
function slotIn(text: string, { spans = [] }: Block): string | undefined {
  const slot = (SLOT.exec(text) ?? SQUARE_SLOT.exec(text))?.[0];
  return slot !== undefined && spans.some((span) => span.text.includes(slot)) ? undefined : slot;
}

/** What a template put in a block for its user to replace. A table is one hole. */
export function leftOverIn(block: PlacedBlock, under: string): Hole | undefined {
  const mark =
    block.kind === 'table'
      ? block.rows.flat().find((cell) => slotIn(cell, block) === cell)
      : block.kind === 'heading' || (block.kind === 'prose' && isGap(block))
        ? slotIn(block.text, block)
        : undefined;
  if (mark !== undefined)
    return { kind: 'placeholder', block, mark, text: `${inQuotes(mark)} is left from the template` };
  const isBlank =
    block.kind === 'table' &&
    block.rows.length > 1 &&
    filledRows(block).length === 0 &&
    block.rows.slice(1).every((row) => row.slice(1).every((cell) => /^[\s.…?]*$/.test(cell))) &&
    block.rows[0].length > 1;
  return isBlank
    ? { kind: 'placeholder', block, mark: '', text: `The table${under} is not filled in` }
    : undefined;
}
