import { UserError } from '../common/user-error';
import { formatDiagnostic, type Diagnostic } from './diagnostic';
import { Document } from './document';
import type { FileChange, FileSystem } from '../files/file-system';
import { markAfter, type MarkName } from './marks';
import { Reader } from './reader';
import { applyEdit, lineBreakOf, type TextEdit } from '../common/text';
import { append, quoted, remove, setValue } from './yaml/edit';
import { entryOf, isBlank, nodeAt, type YamlNode, type YamlPath } from './yaml/tree';

/** Edits to one file's YAML. After each, the text is parsed again to check that nothing else changed. */
export class Revision {
  private document: Document;
  private current: YamlNode;

  /** Refuses invalid YAML and newer versions. `initial` is the text of a file that does not exist yet. */
  constructor(
    readonly path: string,
    readonly before: string | undefined,
    initial = '',
  ) {
    this.document = new Document(path, before ?? initial);
    const diagnostics: Diagnostic[] = [];
    const reader = new Reader(this.document, diagnostics);
    const root = reader.root();
    if (!root || (this.document.isYaml && !reader.checkVersion(root))) {
      throw new UserError(`${formatDiagnostic(diagnostics[0])} Nothing was written.`);
    }
    this.current = root;
  }

  static async open(fileSystem: Pick<FileSystem, 'read'>, path: string, initial?: string): Promise<Revision> {
    const text = await fileSystem.read(path).catch((error: Error) => {
      throw new UserError(`${path}: ${error.message}`);
    });
    return new Revision(path, text, initial);
  }

  get text(): string {
    return this.document.text;
  }

  /** False for front-matter that lacks its closing fence. */
  get isClosed(): boolean {
    return this.document.isYaml || this.document.frontMatter?.bodyStart !== undefined;
  }

  /** The change to the file, if there is one. */
  get changes(): FileChange[] {
    return this.text === this.before ? [] : [{ path: this.path, before: this.before, after: this.text }];
  }

  get(path: YamlPath): YamlNode | undefined {
    return nodeAt(this.current, path);
  }

  /** `value` is YAML on one line. */
  set(path: YamlPath, value: string): void {
    if (isBlank(this.current)) this.addLines(path[0], [`${quoted(String(path[0]))}:`]);
    this.apply(setValue(this.text, this.current, path, value), path);
  }

  /** Edits a list that was typed without brackets as `spelledOut`, and leaves it without them if it can do. */
  inBrackets(path: YamlPath, spelledOut: string, edit: () => void): void {
    const quote = /["']/.exec(this.sourceOf(path)[0])?.[0] ?? '';
    this.set(path, spelledOut);
    edit();
    const inner = this.sourceOf(path).slice(1, -1);
    if (/^[^\s"'#[\]{}][^"'#[\]{}]*$/.test(inner) && !/:\s/.test(inner))
      this.set(path, quote + inner + quote);
  }

  /** Removes the comment that calls a value our guess. */
  unmark(path: YamlPath, name: MarkName): void {
    const mark = markAfter(this.text, this.get(path), name);
    if (mark) this.apply({ ...mark, text: '' }, path);
  }

  unset(path: YamlPath): void {
    const parent = this.get(path.slice(0, -1));
    const entry = entryOf(parent, String(path.at(-1)));
    if (parent?.kind !== 'map' || !entry) return;
    if (entry.isMerged) this.set(path, '~');
    else this.apply(remove(this.text, parent, parent.entries.indexOf(entry)), path);
  }

  /** Adds a top-level key, given as its lines in block style. */
  addLines(key: string | number, lines: readonly string[]): void {
    if (this.current.kind === 'map' && !this.current.isFlow) {
      return this.apply(append(this.text, this.current, [lines.join('\n')]), [key]);
    }
    if (!isBlank(this.current))
      throw this.refusal(this.current, 'Write its keys one to a line, and try again.');
    const end = this.document.yamlRange?.end ?? 0;
    const lineBreak = lineBreakOf(this.text);
    const lead = end === 0 || /[\r\n]/.test(this.text[end - 1]) ? '' : lineBreak;
    this.apply({ start: end, end, text: lead + lines.join(lineBreak) + lineBreak }, [key]);
  }

  /** Adds to the top-level list `key`. Each item comes in both styles, since the list may have either. */
  addItems(key: string, items: readonly { block: string; flow: string }[]): void {
    const list = this.get([key]);
    if (items.length === 0) return;
    if (list?.kind === 'list' && list.items.length > 0) {
      const members = items.map((item) => (list.isFlow ? item.flow : item.block));
      return this.apply(append(this.text, list, members), [key], list.items.length);
    }
    if (list && list.kind !== 'list' && !isBlank(list))
      throw this.refusal(list, `Make "${key}" a list, and try again.`);
    const lines = items.flatMap(({ block }) =>
      block.split('\n').map((line, i) => (i === 0 ? '  - ' : '    ') + line),
    );
    if (this.current.kind === 'map' && this.current.isFlow)
      return this.set([key], `[${items.map((item) => item.flow).join(', ')}]`);
    if (!list) return this.addLines(key, [`${key}:`, ...lines]);
    const rest = /^[^\r\n]*/.exec(this.text.slice(list.end))?.[0] ?? '';
    const text = [rest, ...lines].join(lineBreakOf(this.text));
    this.apply({ start: list.start, end: list.end + rest.length, text }, [key]);
  }

  private sourceOf(path: YamlPath): string {
    const node = this.get(path);
    return node ? this.text.slice(node.start, node.end) : '';
  }

  /** With `firstNewItem`, only the list's items from there on may differ. */
  private apply(edit: TextEdit, path: YamlPath, firstNewItem = 0): void {
    const next = new Document(this.path, applyEdit(this.text, edit));
    const [before, after] = [this.current, next.tree].map(
      (tree) => tree && valuesBeside(tree, path, firstNewItem),
    );
    if (!next.tree || before !== after) {
      throw this.refusal(
        edit,
        'The edit would change other values too, as when an anchor shares this one. Change it by hand.',
      );
    }
    [this.document, this.current] = [next, next.tree];
  }

  private refusal({ start }: { start: number }, remedy: string): UserError {
    return new UserError(`${this.path}:${this.document.lines.lineAt(start)}: Nothing was written. ${remedy}`);
  }
}

/** Every value of a tree that is not at or under `path`, as text to compare. */
function valuesBeside(node: YamlNode, path: YamlPath | undefined, keptItems: number): string {
  const all = (each: YamlNode) => valuesBeside(each, undefined, 0);
  if (path?.length === 0) return node.kind === 'list' ? node.items.slice(0, keptItems).map(all).join() : '';
  if (node.kind === 'scalar') return path ? '' : JSON.stringify(node.isEmpty ? null : node.text);
  const target = path && nodeAt(node, path.slice(0, 1));
  const members =
    node.kind === 'list'
      ? node.items.map((value, key) => ({ key, value }))
      : node.entries.map(({ key, value }) => ({ key: key.text, value }));
  return members
    .map(({ key, value }) => {
      const inner = value === target ? valuesBeside(value, path?.slice(1), keptItems) : all(value);
      return value === target && inner === '' ? '' : `${JSON.stringify(key)}(${inner})`;
    })
    .join('');
}
