import MarkdownIt, { type Token } from 'markdown-it';
import { DIAGRAM_LANGUAGE, isTextArt, type Block, type Prose } from './outline';

const parser = new MarkdownIt({ html: true });

/** Real HTML. Anything else in angle brackets, such as `<name of the interface>`, is the author's text. */
const HTML_TAG =
  /<\/?(a|b|i|u|p|s|em|strong|span|div|br|hr|su[bp]|code|kbd|pre|img|svg|figure|figcaption|center|details|summary|small|table|t[dhr]|thead|tbody|col(group)?|[uod]l|li|d[td]|h[1-6]|section|aside|picture|source|iframe|object|blockquote)(\s[^<>]{0,2000}=[^<>]{0,2000}|\s*\/?)>/gi;
const JSX_TAG = /<\/?[A-Z][\w.]*(\s[^<>]{0,2000})?\/?>/g;
/** Hugo shortcodes, Liquid tags, MDX comments and the fences of admonitions. */
const SITE_MARKUP =
  /\{\{[<%][^{}]*[>%]\}\}|\{%[^{}]*%\}|\{\/\*[^{}]*\*\/\}|\{:[^{}]*\}|^:::.*|^\[![A-Z]+\]|^!!! \w+|^\[\[?_?TOC_?\]\]?$/gm;
const PICTURE =
  /<(img|svg|object|iframe)\b|\{\{[<%]\s*(figure|img|image|mermaid|plantuml|drawio)|\{%\s*(include figure|plantuml|mermaid)/gi;

/** Reads a Markdown or MDX body, which begins at `firstLine` of its file. */
export function outlineOfMarkdown(body: string, firstLine: number, isMdx = false): Block[] {
  const blocks: Block[] = [];
  const tokens = parser.parse(body, {});
  const clean = (text: string) =>
    (isMdx ? text.replace(JSX_TAG, ' ') : text)
      .replace(HTML_TAG, ' ')
      .replace(SITE_MARKUP, ' ')
      .replace(/\s+/g, ' ')
      .trim();
  let line = firstLine;
  let [listDepth, quoteDepth, helpDepth] = [0, 0, 0];
  let table: { rows: string[][]; links: string[] } | undefined;
  const add = (block: Block) =>
    blocks.push(helpDepth > 0 && block.kind !== 'heading' ? { kind: 'hidden', line } : block);
  const addDiagrams = (count: number) => Array.from({ length: count }, () => add({ kind: 'diagram', line }));

  tokens.forEach((token, index) => {
    if (token.map) line = firstLine + token.map[0];
    switch (token.type) {
      case 'list_item_open':
      case 'list_item_close':
        listDepth += token.nesting;
        break;
      case 'blockquote_open':
      case 'blockquote_close':
        quoteDepth += token.nesting;
        break;
      case 'table_open':
        add({ kind: 'table', line, ...(table = { rows: [], links: [] }) });
        break;
      case 'tr_open':
        table?.rows.push([]);
        break;
      case 'table_close':
        table = undefined;
        break;
      case 'fence':
      case 'code_block': {
        const isDiagram =
          DIAGRAM_LANGUAGE.test(/[\w-]+/.exec(token.info)?.[0] ?? '') || isTextArt(token.content);
        if (token.content.trim()) add({ kind: isDiagram ? 'diagram' : 'code', line });
        break;
      }
      case 'html_block': {
        const html = token.content.replace(/<!--[^]*?(-->|$)|<(style|script)\b[^]*?(<\/\2>|$)/gi, '');
        const wasHelp = helpDepth > 0 || /<div[^<>]{0,200}(help|sidebar)/i.test(html);
        if (wasHelp)
          helpDepth = Math.max(0, helpDepth + html.split(/<div\b/i).length - html.split(/<\/div>/i).length);
        if (wasHelp || !html.trim()) add({ kind: 'hidden', line });
        else {
          addDiagrams(html.match(PICTURE)?.length ?? 0);
          for (const block of blocksOfHtml(html, line, clean)) add(block);
        }
        break;
      }
      case 'inline': {
        const { pictures, ...inline } = readInline(token.children ?? []);
        const text = clean(inline.text);
        const opener = tokens[index - 1];
        if (table) {
          table.rows.at(-1)?.push(text);
          table.links.push(...inline.links);
        } else if (opener.type === 'heading_open') {
          const [, title = text, anchor] = /^(.*) \{#([^\s{}]+)[^{}]*\}$/.exec(text) ?? [];
          const depth = Number(opener.tag.slice(1));
          if (title && listDepth + quoteDepth === 0)
            add({ kind: 'heading', line, depth, text: title, anchors: anchor ? [anchor] : [] });
        } else {
          addDiagrams(pictures + (token.content.match(PICTURE)?.length ?? 0));
          const role = listDepth > 0 ? 'item' : quoteDepth > 0 ? 'quote' : 'paragraph';
          if (text && !(isMdx && /^(import|export) /.test(text)))
            add({ kind: 'prose', line, ...inline, text, role });
        }
      }
    }
  });
  return blocks;
}

function readInline(tokens: readonly Token[]): Omit<Prose, 'kind' | 'line' | 'role'> & { pictures: number } {
  const links: string[] = [];
  let [text, pictures, linkedLength, linkStart] = ['', 0, 0, 0];
  let label: string | undefined;
  let labelLevel: number | undefined;
  for (const token of tokens) {
    if (token.type === 'image')
      pictures += /badge|shields\.io|logo/i.test(String(token.attrGet('src'))) ? 0 : 1;
    else if (token.type === 'link_open') {
      links.push(String(token.attrGet('href') ?? ''));
      linkStart = text.length;
    } else if (token.type === 'link_close') linkedLength += text.length - linkStart;
    else if (/^(strong|em)_open$/.test(token.type)) labelLevel ??= text === '' ? token.level : undefined;
    else if (/^(strong|em)_close$/.test(token.type))
      label ??= token.level === labelLevel ? text.trim() : undefined;
    else if (token.type.endsWith('break')) text += '\n';
    // Angle brackets in code are no placeholder.
    else if (token.type === 'code_inline') text += token.content.replace(/^<(.*)>$/, '‹$1›');
    else if (!token.content.startsWith('<!--')) text += token.content;
  }
  return { text, label, links, linkedLength, pictures };
}

function blocksOfHtml(html: string, line: number, clean: (text: string) => string): Block[] {
  const read = (part: string) => parser.utils.unescapeAll(clean(part));
  if (/<tr\b/i.test(html)) {
    const cellsOf = (row: string) =>
      row
        .split(/(?=<t[dh]\b)/i)
        .slice(1)
        .map(read);
    return [{ kind: 'table', line, rows: html.split(/<tr\b/i).slice(1).map(cellsOf), links: [] }];
  }
  const text = read(html);
  const depth = /^\s*<h([1-6])\b/i.exec(html)?.[1];
  if (!text) return [];
  return depth && /<\/h[1-6]>$/i.test(html.trim())
    ? [{ kind: 'heading', line, depth: Number(depth), text, anchors: [] }]
    : [{ kind: 'prose', line, text, role: 'paragraph', links: [], linkedLength: 0 }];
}
