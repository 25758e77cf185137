import { nameOf } from '../../files/paths';
import type { Topic } from '../../presets/checklists/words/en';
import type { RepositoryFact } from '../brief';
import type { OutlineCell } from './skeleton';

const MOST_ROWS = 50;

/** For a table's topic, the kinds of fact that can be its rows. The first that the repository has is taken. */
const ROW_KINDS: Partial<Record<Topic, readonly RepositoryFact['kind'][]>> = {
  blocks: ['module'],
  nodes: ['service', 'chart', 'image'],
  decisions: ['record'],
};

function cellOf({ kind, path, description = '' }: RepositoryFact, column: Topic): OutlineCell {
  if (column === 'location') return { text: path, isCode: true };
  const isDescribed =
    (column === 'responsibility' && kind === 'module') || (column === 'status' && kind === 'record');
  return { text: isDescribed ? description : '' };
}

/** The rows that an outline's table starts with. What was not read stays blank. */
export function rowsFor(
  topic: Topic,
  columns: readonly Topic[],
  facts: readonly RepositoryFact[],
): OutlineCell[][] {
  const kind = ROW_KINDS[topic]?.find((each) => facts.some((fact) => fact.kind === each));
  return facts
    .filter((fact) => fact.kind === kind)
    .slice(0, MOST_ROWS)
    .map((fact) => [firstCellOf(fact, columns), ...columns.slice(1).map((column) => cellOf(fact, column))]);
}

function firstCellOf({ kind, name, path }: RepositoryFact, columns: readonly Topic[]): OutlineCell {
  if (kind === 'record') return { text: name };
  return kind === 'module' && columns.includes('location')
    ? { text: nameOf(path) }
    : { text: name, isCode: true };
}
