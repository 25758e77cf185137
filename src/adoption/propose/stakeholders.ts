import { caseless } from '../../common/names';
import { partsOf, type Part } from '../../content/own-content';
import { isPlaceholder } from '../../content/own/placeholders';
import { wordCount } from '../../content/own/word-count';
import { beginsWith, endsWith, is, mentions, roleOf } from '../../content/vocabulary';
import { withoutNumber, type Block, type Table } from '../../markup/outline';
import { listed } from '../../model/words';

const MOST_NAMES = 20;
const LONGEST_NAME = 6;

export interface ListedStakeholders {
  readonly names: readonly string[];
  /** On those that were listed, and are left out. */
  readonly notes: readonly string[];
}

const isThing = (name: string) =>
  endsWith('things', name.split(/ (?:of|for|from|in|at|with|who|that|de|des|der|von|für) /i)[0]);

const isSurelyPeople = (name: string) => roleOf(name) !== undefined || mentions('people', name);

const isPeople = (name: string) => !isThing(name) && (isSurelyPeople(name) || mentions('occupations', name));

/**
 * A meeting, a system or society has a stake, and reads no document. A name that we do not know is taken in a list
 * that has people in it, unless it is one word or ends in capitals, as that of a firm or a product does.
 */
function readersAmong(names: readonly string[]): string[] {
  const mayBePeople = (name: string) => !isThing(name) && wordCount(name) > 1 && !/\p{Lu}{2}$/u.test(name);
  return names.some(isPeople) ? names.filter((name) => isPeople(name) || mayBePeople(name)) : [];
}

/** The names under a heading about stakeholders; failing that, those under one about the system's users. */
export function listedStakeholders(blocks: readonly Block[]): ListedStakeholders {
  const parts = partsOf(blocks);
  const named = namesUnder(parts, (title) => mentions('stakeholders', title));
  const names = named.length > 0 ? named : namesUnder(parts, (title) => is('actors', title));
  const distinct = [...new Map(names.map((name) => [caseless(name), name])).values()];
  const readers = readersAmong(distinct);
  const others = distinct.filter((name) => !readers.includes(name));
  const remedy = 'Add any who read the document to "stakeholders" in sad.yaml.';
  const notes = [
    others.length > 0 && `Listed as stakeholders, and not taken for readers: ${listed(others)}. ${remedy}`,
    readers.length > MOST_NAMES &&
      `Only the first ${MOST_NAMES} stakeholders are taken, and not ${listed(readers.slice(MOST_NAMES))}. ${remedy}`,
  ];
  return { names: readers.slice(0, MOST_NAMES), notes: notes.filter((note) => note !== false) };
}

function namesUnder(parts: readonly Part[], isAboutPeople: (title: string) => boolean): string[] {
  return parts
    .flatMap(({ heading, own }, at) => {
      if (!heading || !isAboutPeople(heading.text)) return [];
      const names = namesIn(own);
      if (names.length > 0) return names;
      const below: Part[] = [];
      while ((parts[++at]?.heading?.depth ?? 0) > heading.depth) below.push(parts[at]);
      const inTables = below.flatMap((part) => namesIn(part.own.filter(isAboutRoles)));
      const titles = below.map((part) => withoutNumber(part.heading?.text ?? ''));
      return inTables.length > 0 || !titles.some(roleOf) ? inTables : titles;
    })
    .map((name) =>
      name
        .slice(0, 200)
        .replace(/[(（].*|[\s:.]+$/, '')
        .trim()
        .normalize('NFC'),
    )
    .filter((name) => /\p{L}/u.test(name) && wordCount(name) <= LONGEST_NAME && !isPlaceholder(name));
}

const isTable = (block: Block): block is Table => block.kind === 'table';
const nameColumnOf = ({ rows: [header] }: Table) => header.findIndex((cell) => beginsWith('who', cell));
const isAboutRoles = (block: Block) => isTable(block) && nameColumnOf(block) >= 0;

/** A table that says whom it lists outweighs one that does not, and any table a list. */
function namesIn(blocks: readonly Block[]): string[] {
  const tables = blocks.filter(isTable);
  if (tables.some(isAboutRoles)) return tables.filter(isAboutRoles).flatMap(namesInTable);
  if (tables.length > 0) return tables.map(namesInTable).find((names) => names.some(isSurelyPeople)) ?? [];
  return blocks.flatMap((block) =>
    block.kind === 'prose' && block.role === 'item' && (block.list?.depth ?? 1) <= 1
      ? (block.label ?? block.text.split(/[:：]| [-–—] /)[0])
      : [],
  );
}

/** Of a column of people and one of their roles, the roles are taken. */
function namesInTable({ rows: [header, ...rows] }: Table): string[] {
  const cellsOf = (column: number) => rows.map((row) => row[column] ?? '');
  const isShort = (cell: string) => wordCount(cell.replace(/\(.*/, '')) <= LONGEST_NAME;
  const fitting = (cells: readonly string[]) => cells.filter((cell) => isShort(cell) && roleOf(cell)).length;
  const named = header.flatMap((cell, column) => (beginsWith('who', cell) ? [cellsOf(column)] : []));
  const [first = cellsOf(rows[0]?.findIndex((cell) => /\p{L}{2}/u.test(cell)) ?? 0)] = named;
  return fitting(first) > 0
    ? first
    : (named.find((cells) => fitting(cells) > 0 && cells.every(isShort)) ?? first);
}
