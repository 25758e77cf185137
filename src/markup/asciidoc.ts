import { DIAGRAM_LANGUAGE, isTextArt } from './exhibits';
import type { Block, Prose } from './outline';
import { LINE_BREAK } from '../common/text';

const VERBATIM = /^(-{4,}|\.{4,}|\+{4,}|\/{4,}|```)/;
const CONTAINER = /^(\*{4,}|={4,}|_{4,}|--)$/;
const CONDITION = /^(ifdef|ifndef|ifeval)::([^[]*)\[(.*)\]$/;
const LIST_MARK = /^\s*(\*{1,5}|-|\.{1,5}|\d+\.|<\d+>)\s+/;
const LINK =
  /<<([^<>,]{1,200})(?:,([^<>]{0,200}))?>>|(?:xref:|link:|(?=https?:))([^\s[]{1,500})\[([^\]]{0,200})\]/g;

/**
 * Reads the structure of an AsciiDoc body, line by line. It reports includes and does not follow them.
 * Asciidoctor would be exact, but it is many times the size of this extension's own code.
 */
export function outlineOfAsciiDoc(body: string, firstLine: number): Block[] {
  return new AsciiDocReader(body, firstLine).read();
}

class AsciiDocReader {
  private readonly lines: string[];
  private readonly blocks: Block[] = [];
  private at = 0;
  /** The attribute lines, such as `[plantuml]`, that stand before the next block. */
  private style = '';
  private anchors: string[] = [];
  private paragraph: { line: number; role: Prose['role']; parts: string[] } | undefined;

  constructor(
    body: string,
    private readonly firstLine: number,
  ) {
    this.lines = body.split(LINE_BREAK).map((line) => line.trimEnd());
  }

  read(): Block[] {
    for (; this.at < this.lines.length; this.at++) {
      const text = this.lines[this.at];
      const line = this.firstLine + this.at;
      if (text === '' || text === '+') this.endParagraph();
      else if (!this.readDirective(text, line) && !this.readBlock(text, line)) this.readProse(text, line);
    }
    this.endParagraph();
    return this.blocks;
  }

  private readDirective(text: string, line: number): boolean {
    const condition = CONDITION.exec(text);
    const include = /^include::([^[]+)\[(.*)\]$/.exec(text);
    const attribute = /^:!?([\w-]+)!?:(?:\s(.*))?$/.exec(text);
    const anchor = /^\[(?:\[|#)([^\],.]+)[^\]]*\]\]?$/.exec(text);
    if (condition) {
      if (condition[1] === 'ifdef' && !condition[3] && /help/i.test(condition[2])) this.skipHelp(line);
      else if (condition[3].startsWith(':')) this.readDirective(condition[3], line);
    } else if (include) {
      const levelOffset = Number(/leveloffset="?([+-]?\d)/.exec(include[2])?.[1] ?? 0);
      this.add({ kind: 'include', line, target: include[1], levelOffset });
    } else if (attribute)
      this.add({ kind: 'attribute', line, name: attribute[1], value: attribute[2]?.trim() ?? '' });
    else if (anchor) this.anchors.push(anchor[1]);
    else if (/^\[[^\]]*\]$/.test(text)) this.style += text;
    else return /^(endif::|toc::|\/\/(?!\/\/)|(<{3,}|'{3}|\*{3}|-{3})$)/.test(text);
    return true;
  }

  private readBlock(text: string, line: number): boolean {
    const heading = /^(={1,6}|#{1,6})\s+(\S.*)$/.exec(text);
    const fence = VERBATIM.exec(text)?.[1];
    const isHelp = /help/i.test(this.style);
    if (heading) {
      const inlineAnchor = /\[\[([^[\]]+)\]\]/.exec(heading[2])?.[1];
      const anchors = inlineAnchor ? [...this.anchors, inlineAnchor] : this.anchors;
      this.add({
        kind: 'heading',
        line,
        depth: heading[1].length,
        text: plain(heading[2].replace(/ =+$/, '')),
        anchors,
      });
    } else if (fence && (fence === text || fence === '```')) {
      const language = /[\w-]+/.exec(this.style.replace('[source,', '') || text.slice(3))?.[0] ?? '';
      const content = this.takeUntil(fence).join('\n');
      const isDiagram = DIAGRAM_LANGUAGE.test(language) || isTextArt(content);
      this.add({ kind: /^[/+]/.test(fence) ? 'hidden' : isDiagram ? 'diagram' : 'code', line });
    } else if (CONTAINER.test(text)) {
      if (isHelp) this.takeUntil(text);
      this.add(isHelp ? { kind: 'hidden', line } : undefined);
    } else if (/^[|,:]={3,}$/.test(text)) {
      const lines = this.takeUntil(text);
      this.add({
        kind: 'table',
        line,
        rows: rowsOf(lines, text[0], this.style),
        links: linksOf(lines.join('\n')).links,
      });
    } else if (/^(image|plantuml|mermaid|drawio|structurizr)::|^image:[^\s[]+\[/.test(text)) {
      this.add(/logo|badge/i.test(text) ? undefined : { kind: 'diagram', line });
    } else if (!this.paragraph && /^\.[^\s.]/.test(text)) {
      // A block's title leaves the pending style for the block.
      this.blocks.push({ ...proseOf(text.slice(1), line, 'paragraph'), label: plain(text.slice(1)) });
    } else return false;
    return true;
  }

  private readProse(text: string, line: number): void {
    const isItem = LIST_MARK.test(text) || /\S::( |$)/.test(text);
    if (isItem) this.endParagraph();
    this.paragraph ??= { line, role: isItem ? 'item' : 'paragraph', parts: [] };
    this.paragraph.parts.push(text.replace(LIST_MARK, ''));
  }

  private endParagraph(): void {
    if (!this.paragraph) return;
    const { line, role, parts } = this.paragraph;
    this.paragraph = undefined;
    this.add(/help/i.test(this.style) ? { kind: 'hidden', line } : proseOf(parts.join(' '), line, role));
  }

  private add(block: Block | undefined): void {
    const { style } = this;
    if (this.paragraph) {
      this.style = '';
      this.endParagraph();
    }
    if (block) this.blocks.push(block);
    this.style = block?.kind === 'attribute' ? style : '';
    this.anchors = [];
  }

  private takeUntil(closing: string): string[] {
    const start = ++this.at;
    while (this.at < this.lines.length && this.lines[this.at] !== closing) this.at++;
    return this.lines.slice(start, this.at);
  }

  private skipHelp(line: number): void {
    for (let depth = 1; depth > 0 && ++this.at < this.lines.length;) {
      const text = this.lines[this.at];
      if (text.startsWith('endif::')) depth--;
      else if (/^if(n?def::.*\[\]$|eval::)/.test(text)) depth++;
    }
    this.add({ kind: 'hidden', line });
  }
}

function plain(text: string): string {
  return (
    text
      // Angle brackets in code are no placeholder.
      .replace(/([`+])<([^`+<>]{1,200})>\1/g, '‹$2›')
      .replace(
        LINK,
        (_, id?: string, label?: string, target?: string, title?: string) =>
          label || title || id || target || '',
      )
      .replace(
        /\[\[[^[\]]*\]\]|image:[^\s[]{1,500}\[[^\]]{0,500}\]|^(NOTE|TIP|IMPORTANT|WARNING|CAUTION):/g,
        '',
      )
      .replace(/[*`]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

function linksOf(text: string): Pick<Prose, 'links' | 'linkedLength'> {
  const matches = [...text.matchAll(LINK)];
  return {
    links: matches.map(([, id, , target]) => (id === undefined ? target : /[#.]/.test(id) ? id : `#${id}`)),
    linkedLength: matches.reduce((length, [whole]) => length + plain(whole).length, 0),
  };
}

function proseOf(text: string, line: number, role: Prose['role']): Prose {
  const [, bold, italic, term] = /^(?:\*+([^*]+)\*|_+([^_]+)_|([^:]+)::(?: |$))/.exec(text) ?? [];
  const label = bold ?? italic ?? term;
  return { kind: 'prose', line, role, text: plain(text), label: label && plain(label), ...linksOf(text) };
}

/** Cells flow across lines, so the width comes from `cols`, or else from the first line. */
function rowsOf(lines: readonly string[], separator: string, style: string): string[][] {
  const content = lines.filter((line) => line && !line.startsWith('//'));
  if (separator !== '|') return content.map((line) => line.split(separator).map(plain));
  const columns = /cols="([^"]*)"/.exec(style)?.[1].split(/[,;]/) ?? [];
  const declared = columns.reduce((width, column) => width + Number(/^(\d+)\*/.exec(column)?.[1] ?? 1), 0);
  const width = declared > 1 ? declared : Math.max(1, (content[0] ?? '').split('|').length - 1);
  const cells = content
    .join('\n')
    .replace(/^[\d.+*<^>aehlms]{1,6}\|/gm, '|')
    .split('|')
    .slice(1)
    .map(plain);
  return Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
}
