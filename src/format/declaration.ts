import { markAfter } from './marks';
import type { Interest, Section, Todo } from '../model/sad';
import type { Config } from './config';
import { isError } from './diagnostic';
import type { Document } from './document';
import { DEPENDENCY_FIELDS, INTEREST_FIELDS, LISTED_SECTION_FIELDS, SECTION_FIELDS } from './format';
import { folderOf, resolvePath } from '../files/paths';
import { namedValues, type NamedValue } from './named-values';
import type { Reader } from './reader';
import type { Range } from '../common/text';
import { isNumber, parseLevel } from './values';
import { entryOf, isBlank, YamlProblem, type YamlList, type YamlNode, type YamlPath } from './yaml/tree';

/** A value, and the YAML that it was read from. */
export interface Typed<T> {
  readonly value: T;
  readonly node: YamlNode;
}

/** A mention of another section, not yet resolved. */
export interface TypedReference extends Typed<string> {
  readonly level?: number;
  /** The whole list item, which is more than `node` in `{ section, level }`. */
  readonly item: YamlNode;
  /** The list that `item` is in, where that was typed without brackets. */
  readonly list?: YamlList;
}

/** What one mapping says about one section. */
export interface Declaration {
  readonly document: Document;
  /** Where the mapping is in that document's YAML. */
  readonly path: YamlPath;
  /** What to underline for a fault of the whole declaration. */
  readonly anchor: Range;
  readonly file: string;
  readonly nodes: Partial<Record<keyof typeof LISTED_SECTION_FIELDS, YamlNode>>;
  readonly id?: string;
  readonly title?: string;
  readonly heading?: string;
  readonly level: number;
  readonly effort?: readonly number[];
  readonly dependsOn: readonly TypedReference[];
  readonly conflictsWith: readonly TypedReference[];
  readonly interests: readonly Typed<Interest>[];
  readonly pin?: number;
  readonly skip?: boolean;
  readonly kind?: string;
  readonly todo?: readonly Todo[];
  readonly estimated?: Section['estimated'];
  readonly offered?: boolean;
  readonly error?: string;
}

/** The sections that a page declares in its front-matter. */
export function readFrontMatter(reader: Reader, config: Config): Declaration[] {
  const { frontMatter, sadKey, yaml, text } = reader.document;
  if (!frontMatter || !sadKey) return [];
  if (frontMatter.language === 'toml') {
    reader.error(
      sadKey,
      'toml-front-matter',
      '"sad" is not read from TOML front-matter. Declare this page under "sections" in sad.yaml.',
    );
    return [];
  }
  if (frontMatter.language === 'other') {
    reader.warn(
      sadKey,
      'unread-front-matter',
      'Only YAML front-matter is read. Open it with a bare "---", or declare this page in sad.yaml.',
    );
    return [];
  }
  // An indented `sad` may belong to some other key, and then the front-matter is none of our business.
  const isOurs = !/[ \t]/.test(text[sadKey.start - 1]);
  if (frontMatter.bodyStart === undefined) {
    if (!isOurs) return [];
    reader.error(
      sadKey,
      'unclosed-front-matter',
      'This front-matter is never closed. Add a line with "---" after it.',
    );
    return salvage(reader, config, sadKey);
  }
  if (yaml instanceof YamlProblem) {
    if (!isOurs && !/^["']?sad["']?[ \t]*:/im.test(text.slice(frontMatter.start, frontMatter.end))) return [];
    reader.root();
    return salvage(reader, config, sadKey);
  }
  const entry = entryOf(yaml, 'sad');
  return entry ? readAll(reader, config, entry.value, ['sad'], entry.key) : [];
}

/** The sections that `sad.yaml` lists. */
export function readListedSections(reader: Reader, config: Config): Iterable<Declaration> {
  return config.sections ? eachOf(reader, config, config.sections, ['sections'], config.sections) : [];
}

const readAll = (...args: Parameters<typeof eachOf>) => [...eachOf(...args)];

function* eachOf(
  reader: Reader,
  config: Config,
  node: YamlNode,
  path: YamlPath,
  anchor: Range,
): Generator<Declaration> {
  const items = node.kind === 'list' ? node.items : [node];
  for (const [index, item] of items.entries()) {
    if (node.kind === 'list' && isBlank(item)) continue;
    const firstKey = item.kind === 'map' ? item.entries.find((entry) => !entry.isMerged)?.key : undefined;
    const declaration =
      node.kind === 'list'
        ? readSection(reader, config, item, [...path, index], firstKey ?? item)
        : readSection(reader, config, item, path, anchor);
    if (declaration) yield declaration;
  }
}

function readSection(
  reader: Reader,
  config: Config,
  node: YamlNode,
  path: YamlPath,
  anchor: Range,
): Declaration | undefined {
  const { document, diagnostics } = reader;
  const { levels, unit } = config;
  const reported = diagnostics.length;
  const nodes: Declaration['nodes'] = reader.fields(
    node,
    document.isYaml ? LISTED_SECTION_FIELDS : SECTION_FIELDS,
    'A section',
  );
  const id = reader.text(nodes.id, 'id');
  const file = document.isYaml ? readFile(reader, nodes.file, id, anchor) : document.path;
  if (file === undefined) return undefined;
  return {
    document,
    path,
    anchor,
    file,
    nodes,
    id,
    title: reader.text(nodes.title, 'title'),
    heading: reader.text(nodes.heading, 'heading'),
    level: reader.level(nodes.level, levels) ?? 0,
    effort: reader.effort(nodes.effort, levels.length, unit),
    dependsOn: reader.items(nodes.dependsOn).flatMap((item) => readDependency(reader, item, levels) ?? []),
    conflictsWith: reader.items(nodes.conflictsWith).flatMap((item) => readMention(reader, item) ?? []),
    interests: namedValues(reader, nodes.stakeholders, config).map((named) => ({
      node: named.key,
      value: readInterest(reader, named, levels),
    })),
    pin: reader.level(nodes.pin, levels),
    skip: reader.flag(nodes.skip, 'skip'),
    offered: reader.flag(nodes.offered, 'offered'),
    kind: reader.text(nodes.kind, 'kind'),
    todo: nodes.todo && readTodo(reader, nodes.todo, levels),
    estimated: readEstimated(document.text, nodes, config),
    error: diagnostics.slice(reported).find(isError)?.message,
  };
}

/** A listed section with an id and no file lives in `sad.yaml` alone, until someone gives it a page. */
function readFile(
  reader: Reader,
  node: YamlNode | undefined,
  id: string | undefined,
  anchor: Range,
): string | undefined {
  const { path } = reader.document;
  const typed = reader.text(node, 'file');
  if (!node || typed === undefined) {
    return id === undefined
      ? reader.error(anchor, 'missing-file', 'This section needs a "file", such as "file: context.md".')
      : path;
  }
  const file = resolvePath(folderOf(path), typed);
  if (file) return file;
  reader.error(
    node,
    'outside-workspace',
    `"${typed}" is not a file inside the workspace, so it is not read. Give a path from the folder of sad.yaml.`,
  );
  return id === undefined ? undefined : path;
}

function readTodo(reader: Reader, node: YamlNode, levels: readonly string[]): Todo[] {
  const pointsOf = (list: YamlNode, level?: number) =>
    reader.items(list).flatMap((item) => {
      const text = reader.text(item, 'A point of "todo"');
      return text === undefined ? [] : { level, text };
    });
  return node.kind === 'map'
    ? reader.entries(node).flatMap(({ key, value }) => pointsOf(value, reader.level(key, levels)))
    : pointsOf(node);
}

function readEstimated(text: string, nodes: Declaration['nodes'], config: Config): Section['estimated'] {
  const level = markAfter(text, nodes.level, 'estimated')?.evidence;
  const effort = nodes.effort ? !!markAfter(text, nodes.effort, 'estimated') : config.isEffortEstimated;
  return level !== undefined || effort ? { level, effort } : undefined;
}

function readMention(reader: Reader, node: YamlNode): TypedReference | undefined {
  const value = reader.text(node, "A section's id");
  return value === undefined ? undefined : { value, node, item: node };
}

function readDependency(
  reader: Reader,
  item: YamlNode,
  levels: readonly string[],
): TypedReference | undefined {
  if (item.kind !== 'map') return readMention(reader, item);
  const { section, level } = reader.fields(item, DEPENDENCY_FIELDS, 'A dependency');
  if (!section)
    return reader.error(
      item,
      'invalid-value',
      'This dependency names no section. Write { section: its-id, level: 1 }.',
    );
  const mention = readMention(reader, section);
  return mention && { ...mention, item, level: reader.level(level, levels) };
}

function readInterest(reader: Reader, { name, value }: NamedValue, levels: readonly string[]): Interest {
  const interest = { stakeholder: name, weight: 1, wants: levels.length - 1 };
  const weigh = (node: YamlNode | undefined) => reader.number(node, `The weight of ${name}`) ?? 1;
  if (!value) return interest;
  if (value.kind === 'scalar') {
    const isWeight = isNumber(value.text) || /^[+-]?(\d+,\d+|\.?inf(inity)?|\.?nan)$/i.test(value.text);
    return isWeight
      ? { ...interest, weight: weigh(value) }
      : { ...interest, wants: reader.level(value, levels) ?? interest.wants };
  }

  const fields = reader.fields(value, INTEREST_FIELDS, `What ${name} wants`);
  const weighted = { ...interest, weight: weigh(fields.weight) };
  if (!fields.satisfaction)
    return { ...weighted, wants: reader.level(fields.wants, levels) ?? interest.wants };
  if (fields.wants)
    reader.warn(
      fields.wants,
      'ignored-value',
      '"wants" is ignored beside "satisfaction". Remove one of them.',
    );
  const satisfaction = reader.numbers(fields.satisfaction, 'satisfaction', levels.length, 'level');
  if (!satisfaction) return weighted;
  const most = Math.max(...satisfaction);
  if (most <= 1) return { ...weighted, satisfaction, wants: satisfaction.indexOf(most) };
  reader.error(
    fields.satisfaction,
    'invalid-number',
    `satisfaction runs from 0 to 1, but one value is ${most}.`,
  );
  return weighted;
}

/**
 * Stands in for the sections of front-matter that cannot be parsed. Their ids stay known, so that one typo
 * gives one error and not another in each section that depends on them.
 */
function salvage({ document, diagnostics }: Reader, config: Config, anchor: Range): Declaration[] {
  const source = document.text.slice(anchor.start, document.frontMatter?.end);
  const valuesOf = (key: string) =>
    [
      ...source.matchAll(
        new RegExp(`^[ \\t-]{1,8}${key}: +["']?([\\p{L}\\p{N}_./-]+)["']?[ \\t]*(#.*)?$`, 'gimu'),
      ),
    ].map((match) => match[1]);
  const [ids, levels] = [valuesOf('id'), valuesOf('level')];
  const level = ids.length <= 1 && levels.length === 1 ? (parseLevel(levels[0], config.levels) ?? 0) : 0;
  const error = diagnostics.at(-1)?.message;
  const empty = { nodes: {}, dependsOn: [], conflictsWith: [], interests: [] };
  return [...new Set(ids.length > 0 ? ids : [undefined])].map((id) => ({
    ...empty,
    document,
    path: ['sad'],
    anchor,
    file: document.path,
    id,
    level,
    error,
  }));
}
