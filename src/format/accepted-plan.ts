import { FORMAT_VERSION } from './format';
import type { Reader } from './reader';
import { quoted } from './yaml/edit';
import { isBlank, type YamlNode } from './yaml/tree';

export interface AcceptedRaise {
  readonly id: string;
  readonly title: string;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** The texts of the points that were ticked by hand. */
  readonly ticked?: readonly string[];
}

export interface AcceptedRepair extends Pick<AcceptedRaise, 'id' | 'title' | 'cost'> {
  /** The identities of the findings that it mends. Without them, it mends all that its section has. */
  readonly mends?: readonly string[];
}

/** The content of `sad-plan.yaml`. It holds no progress: that comes from the declared levels and the findings. */
export interface AcceptedPlan {
  readonly budget?: number;
  readonly unit?: string;
  readonly raises: readonly AcceptedRaise[];
  readonly repairs?: readonly AcceptedRepair[];
}

const PLAN_KEYS = { version: 0, budget: 0, unit: 0, raises: 0, repairs: 0 };
const REPAIR_KEYS = { id: 0, title: 0, cost: 0, mends: 0 };
const RAISE_KEYS = { id: 0, title: 0, from: 0, to: 0, cost: 0, ticked: 0 };

export function readAcceptedPlan(reader: Reader): AcceptedPlan | undefined {
  const root = reader.root();
  if (!root || isBlank(root) || !reader.checkVersion(root)) return undefined;
  const fields = reader.fields(root, PLAN_KEYS, 'sad-plan.yaml');
  return {
    budget: reader.number(fields.budget, 'budget'),
    unit: reader.text(fields.unit, 'unit'),
    raises: reader.items(fields.raises).flatMap((item) => readRaise(reader, item) ?? []),
    repairs: reader.items(fields.repairs).flatMap((item) => readRepair(reader, item) ?? []),
  };
}

function readRaise(reader: Reader, item: YamlNode): AcceptedRaise | undefined {
  const fields = reader.fields(item, RAISE_KEYS, 'A raise');
  const id = reader.text(fields.id, 'id');
  const to = reader.number(fields.to, 'to');
  if (id === undefined || to === undefined || !Number.isInteger(to)) {
    return reader.error(
      item,
      'invalid-value',
      'A raise needs an "id" and a whole number in "to". Add them, or accept a plan again.',
    );
  }
  const [from = 0, cost = 0] = [reader.number(fields.from, 'from'), reader.number(fields.cost, 'cost')];
  const ticked = readTexts(reader, fields.ticked, 'A tick');
  return { id, title: reader.text(fields.title, 'title') ?? id, from, to, cost, ...(ticked && { ticked }) };
}

function readRepair(reader: Reader, item: YamlNode): AcceptedRepair | undefined {
  const fields = reader.fields(item, REPAIR_KEYS, 'A repair');
  const id = reader.text(fields.id, 'id');
  if (id === undefined)
    return reader.error(item, 'invalid-value', 'A repair needs an "id". Add it, or accept a plan again.');
  const mends = readTexts(reader, fields.mends, 'A finding');
  return {
    id,
    title: reader.text(fields.title, 'title') ?? id,
    cost: reader.number(fields.cost, 'cost') ?? 0,
    ...(mends && { mends }),
  };
}

function readTexts(reader: Reader, node: YamlNode | undefined, what: string): string[] | undefined {
  const texts = reader.items(node).flatMap((item) => reader.text(item, what) ?? []);
  return texts.length > 0 ? texts : undefined;
}

const listUnder = (key: string, texts: readonly string[] = []) =>
  texts.length > 0 ? [`    ${key}:`, ...texts.map((text) => `      - ${quoted(text)}`)] : [];

/** No date and no solver's name, so accepting the same plan again changes nothing. */
export function printAcceptedPlan(
  { budget, unit, raises, repairs = [] }: AcceptedPlan & { budget: number; unit: string },
  levels: readonly string[],
): string {
  const nameOf = (level: number) => levels[level].replace(/\s+/g, ' ');
  const end = repairs.some(({ mends }) => mends)
    ? 'the findings under "mends" are gone'
    : 'its section has no findings';
  return [
    '# The plan agreed for this iteration, in working order. Commit it.',
    '# A raise is done once its section declares the level in "to".',
    `version: ${FORMAT_VERSION}`,
    `budget: ${budget}`,
    `unit: ${quoted(unit)}`,
    raises.length > 0 ? 'raises:' : 'raises: []',
    ...raises.flatMap(({ id, title, from, to, cost, ticked }) => [
      `  - id: ${quoted(id)}`,
      `    title: ${quoted(title)}`,
      `    from: ${from} # ${nameOf(from)}`,
      `    to: ${to} # ${nameOf(to)}`,
      `    cost: ${cost}`,
      ...listUnder('ticked', ticked),
    ]),
    ...(repairs.length > 0 ? [`repairs: # Each is done once ${end}.`] : []),
    ...repairs.flatMap(({ id, title, cost, mends }) => [
      `  - id: ${quoted(id)}`,
      `    title: ${quoted(title)}`,
      `    cost: ${cost}`,
      ...listUnder('mends', mends),
    ]),
    '',
  ].join('\n');
}
