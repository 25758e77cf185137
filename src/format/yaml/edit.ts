import { lineBreakOf, lineEnd, lineStart, nextLineStart, type TextEdit } from '../../common/text';
import { entryOf, isBlank, type YamlList, type YamlMap, type YamlNode, type YamlPath } from './tree';

// Each function returns the smallest splice that does its job. Nothing is ever printed anew from a tree.

/** Text as a YAML scalar that every parser reads back as that text, in block or flow style. */
export function quoted(text: string): string {
  const isPlain = /^[\p{L}_.][\p{L}\p{M}\p{N}_./ ()-]*$|^\d+[-_][\p{L}][\p{L}\p{M}\p{N}_./-]*$/u.test(text);
  const isSpecial = /^(true|false|yes|no|on|off|y|n|null|\.inf|\.nan|\.\d.*|\.\.\..*)$| $/i.test(text);
  return isPlain && !isSpecial ? text : JSON.stringify(text);
}

/** Text for the place of a scalar, in the quotes that it has now. */
export function requoted(file: string, node: YamlNode, text: string, bare = quoted(text)): string {
  if (file[node.start] === "'") return `'${text.replaceAll("'", "''")}'`;
  return file[node.start] === '"' ? JSON.stringify(text) : bare;
}

const nested = (path: YamlPath, value: string) =>
  path.reduceRight<string>((inner, key) => `{ ${quoted(String(key))}: ${inner} }`, value);

const indentOf = (file: string, offset: number) => ' '.repeat(offset - lineStart(file, offset));

/** Sets the value at `path`, adding the keys that are missing. A place just past a list's end appends. */
export function setValue(file: string, node: YamlNode, path: YamlPath, value: string): TextEdit {
  if (path.length === 0 || node.kind === 'scalar') return replace(file, node, nested(path, value));
  const [step, ...rest] = path;
  if (node.kind === 'list') {
    const item = node.items[Number(step)] as YamlNode | undefined;
    return item ? setValue(file, item, rest, value) : append(file, node, [nested(rest, value)]);
  }
  const entry = entryOf(node, String(step));
  if (entry && !(entry.isMerged && rest.length === 0)) {
    const lacksColon = entry.value.start === entry.key.end;
    const edit = setValue(file, entry.value, rest, value);
    return lacksColon ? { ...edit, text: `:${edit.text}` } : edit;
  }
  return append(file, node, [`${quoted(String(step))}: ${nested(rest, value)}`]);
}

function replace(file: string, { start, end }: YamlNode, text: string): TextEdit {
  // After a colon without a space, only a bare word is taken for a value.
  const needsSpace = file[start - 1] === ':' && /^["'[{]/.test(text);
  if (start < end) return { start, end, text: needsSpace ? ` ${text}` : text };
  const before = /[ \t]/.test(file[start - 1] ?? '') ? '' : ' ';
  const after = file[start] === '#' || (file[start] === '}' && !before) ? ' ' : '';
  return { start, end, text: before + text + after };
}

/** Adds members after the last one. In block style they may have several lines, and comments. */
export function append(file: string, node: YamlMap | YamlList, members: readonly string[]): TextEdit {
  if (node.isFlow) {
    const last =
      node.kind === 'list' ? node.items.at(-1) : node.entries.findLast((entry) => !entry.isMerged)?.value;
    const at = last?.end ?? node.start + 1;
    const text = members.join(', ');
    return { start: at, end: at, text: last ? `, ${text}` : node.kind === 'map' ? ` ${text} ` : text };
  }
  const margin = lineBreakOf(file) + indentOf(file, node.start);
  const [bullet, hanging] = node.kind === 'list' ? ['- ', '  '] : ['', ''];
  const at = lineEnd(file, node.end);
  const text = members.map((member) => margin + bullet + member.replaceAll('\n', margin + hanging)).join('');
  return { start: at, end: at, text };
}

/** Removes a list's item or a mapping's entry. Where a comment would go with it, only the value goes. */
export function remove(file: string, parent: YamlMap | YamlList, index: number): TextEdit {
  const members =
    parent.kind === 'list'
      ? parent.items.map((value) => ({ start: value.start, end: value.end, value }))
      : parent.entries.map(({ key, value }) => ({ start: key.start, end: value.end, value }));
  const { start, end, value } = members[index];
  const cut = (from: number, to: number) => ({ start: from, end: to, text: '' });

  if (parent.isFlow) {
    const [previous, next] = [members[index - 1], members[index + 1]];
    const [from, to] = next ? [start, next.start] : [previous?.end ?? start, end];
    const gaps = file.slice(from, start) + file.slice(end, to);
    if (!gaps.includes('#')) return cut(from, to);
  } else {
    const lead = file.slice(lineStart(file, start), start).trim();
    const hasOwnLine =
      lead === (parent.kind === 'list' ? '-' : '') && file.slice(end, lineEnd(file, end)).trim() === '';
    if (hasOwnLine && (members.length > 1 || parent.kind === 'list')) {
      const isLastLine = lineEnd(file, end) === file.length;
      const from = lineStart(file, start);
      return isLastLine
        ? cut(Math.max(0, from - lineBreakOf(file).length), file.length)
        : cut(from, nextLineStart(file, end));
    }
  }
  return parent.kind === 'list' && !isBlank(value) ? { start, end, text: '~' } : cut(value.start, value.end);
}
