import { caseless } from '../../common/names';
import type { Block } from '../../markup/outline';
import { isPlaceholder, partsOf, wordCount } from '../../content/own-content';
import { ROLES, type RoleId } from '../../presets/preset';
import { wordsOf } from '../../content/title-words';

const HEADING =
  /stakeholder|interessengruppe|beteiligte|partes interesadas|interesados|target audience|zielgruppe/;
const NAME_COLUMN = /^(role?s?|rollen?|stakeholders?|group|gruppe|who|wer)\b/;
const MOST_NAMES = 20;
const LONGEST_NAME = 6;

export function roleOf(name: string): RoleId | undefined {
  return (Object.keys(ROLES) as RoleId[]).find((role) => ROLES[role].words.test(wordsOf(name)));
}

/** The names that stand in a table or a list under a heading about stakeholders. */
export function listedStakeholders(blocks: readonly Block[]): string[] {
  const names = partsOf(blocks)
    .filter(({ heading }) => heading && HEADING.test(wordsOf(heading.text)))
    .flatMap(({ own }) => {
      const tables = own.filter((block) => block.kind === 'table');
      return tables.length > 0 ? tables.flatMap(({ rows }) => namesInTable(rows)) : own.flatMap(nameInItem);
    })
    .map((name) =>
      name
        .replace(/\(.*|[\s:.]+$/, '')
        .trim()
        .normalize('NFC'),
    )
    .filter((name) => /\p{L}/u.test(name) && wordCount(name) <= LONGEST_NAME && !isPlaceholder(name));
  return [...new Map(names.map((name) => [caseless(name), name])).values()].slice(0, MOST_NAMES);
}

function namesInTable([header, ...rows]: readonly (readonly string[])[]): string[] {
  const titled = header.findIndex((cell) => NAME_COLUMN.test(wordsOf(cell)));
  const column = titled >= 0 ? titled : rows[0].findIndex((cell) => /\p{L}{2}/u.test(cell));
  return rows.map((row) => row[column] ?? '');
}

const nameInItem = (block: Block): string[] =>
  block.kind === 'prose' && block.role === 'item' ? [block.label ?? block.text.split(/:| [-–—] /)[0]] : [];
