import type { Document } from '../format/document';
import { DEFAULT_LEVELS, type ValueType } from '../format/format';
import { looseKey } from '../common/names';
import { folderOf, relativeTo, resolvePath } from '../files/paths';
import { lineEnd, lineStart, type Range } from '../common/text';
import { quoted } from '../format/yaml/edit';
import { entryOf, parseYaml, YamlProblem } from '../format/yaml/tree';
import type { Sad } from '../model/sad';
import { KINDS } from '../presets/checklists';
import { findScalar, typesAt, type PlacedScalar } from './cursor';

export interface Completion {
  readonly label: string;
  /** The YAML to put in. */
  readonly text: string;
  readonly kind: 'key' | 'level' | 'section' | 'stakeholder' | 'file' | 'value';
  readonly detail?: string;
}

/** What there is to choose from. */
export interface Vocabulary {
  readonly sad: Sad | undefined;
  pages(): Promise<readonly string[]>;
  headingsOf(file: string): Promise<readonly string[]>;
}

const MARK = 'cursor\uE000';
/** What may be missing after the cursor while someone types. */
const ENDINGS = ['', ']', ' }', ' }]', ' } }'];

export async function complete(
  document: Document,
  offset: number,
  vocabulary: Vocabulary,
): Promise<{ range: Range; completions: Completion[] } | undefined> {
  const { text, yamlRange } = document;
  if (!yamlRange || offset < yamlRange.start || offset > yamlRange.end) return undefined;
  const from = lineStart(text, offset);
  const before = text.slice(from, offset);
  if (/(^|\s)#/.test(before) || before.length > 1000) return undefined;
  const lead = /^.*(?:[[{,]|: )\s*|^\s*(?:- +)*/.exec(before)?.[0] ?? '';
  const range = {
    start: from + lead.length,
    end: offset + (/^[^\s,:[\]{}#]*/.exec(text.slice(offset, offset + 200))?.[0].length ?? 0),
  };
  const scalar = occurrenceOf(document, range, lead.trim() === '');
  if (!scalar) return undefined;

  const hasColon = /^ *:/.test(text.slice(range.end, range.end + 20));
  const mayBeKey = scalar.isKey || /^[\s-]+$/.test(lead);
  const completions: Completion[] = [];
  for (const type of typesAt(document, scalar.path)) {
    if (mayBeKey)
      completions.push(
        ...keysOf(type, scalar, vocabulary.sad).map((key) => ({
          ...key,
          text: key.text + (hasColon ? '' : ': '),
        })),
      );
    if (!scalar.isKey)
      for (const value of await valuesOf(type, scalar, document, vocabulary)) completions.push(value);
  }
  return { range, completions: [...new Map(completions.map((each) => [each.label, each])).values()] };
}

/** Half-typed YAML rarely parses, so a mark is put at the cursor and the line is finished in the likely ways. */
function occurrenceOf(
  { text, yamlRange }: Document,
  { start, end }: Range,
  startsLine: boolean,
): PlacedScalar | undefined {
  const { start: top, end: bottom } = yamlRange as Range;
  const endOfLine = Math.min(bottom, lineEnd(text, end));
  const marks = startsLine ? [`${MARK}: `, MARK] : [MARK];
  for (const below of [text.slice(endOfLine, bottom), '']) {
    for (const mark of /^ *:/.test(text.slice(end, endOfLine)) ? [MARK] : marks) {
      for (const ending of ENDINGS) {
        const source = text.slice(top, start) + mark + text.slice(end, endOfLine) + ending + below;
        const tree = parseYaml(source, { start: 0, end: source.length });
        const scalar =
          tree instanceof YamlProblem ? undefined : findScalar(tree, (node) => node.text === MARK);
        if (scalar) return scalar;
      }
    }
  }
  return undefined;
}

const named = (kind: Completion['kind'], label: string, detail?: string): Completion => ({
  kind,
  label,
  text: quoted(label),
  detail,
});

const stakeholdersOf = (sad: Sad | undefined) =>
  sad?.stakeholders.map(({ name }) => named('stakeholder', name)) ?? [];

const levelsOf = (sad: Sad | undefined) =>
  (sad?.levels ?? DEFAULT_LEVELS).map((name, level) => named('level', name, `level ${level}`));

function keysOf(type: ValueType, { parent, isKey }: PlacedScalar, sad: Sad | undefined): Completion[] {
  const used = new Set(
    isKey && parent?.kind === 'map' ? parent.entries.map(({ key }) => looseKey(key.text)) : [],
  );
  const keys =
    type.is === 'fields'
      ? Object.entries(type.of).map(([name, { doc }]) => named('key', name, doc))
      : type.is === 'by-stakeholder'
        ? stakeholdersOf(sad)
        : type.is === 'by-level'
          ? levelsOf(sad).slice(1)
          : [];
  return keys.filter(({ label }) => !used.has(looseKey(label)));
}

async function valuesOf(
  type: ValueType,
  { parent }: PlacedScalar,
  document: Document,
  vocabulary: Vocabulary,
): Promise<Completion[]> {
  const { sad } = vocabulary;
  const folder = folderOf(document.path);
  switch (type.is) {
    case 'level':
      return levelsOf(sad);
    case 'kind':
      return KINDS.map((kind) => named('value', kind));
    case 'section': {
      const sections = sad?.sections ?? [];
      const own = sections.filter(({ file }) => file === document.path);
      return sections
        .filter((section) => own.length > 1 || section !== own[0])
        .map(({ id, title }) => named('section', id, title));
    }
    case 'stakeholder':
      return stakeholdersOf(sad);
    case 'flag':
    case 'choice':
      return (type.is === 'choice' ? type.of : [true, false]).map((value) => ({
        kind: 'value',
        label: String(value),
        text: String(value),
      }));
    case 'path':
      return (await vocabulary.pages()).map((path) => named('file', relativeTo(folder, path)));
    case 'heading': {
      const typed = entryOf(parent, 'file')?.value;
      const file = document.isYaml
        ? typed?.kind === 'scalar' && resolvePath(folder, typed.text)
        : document.path;
      return file ? (await vocabulary.headingsOf(file)).map((heading) => named('value', heading)) : [];
    }
    default:
      return [];
  }
}
