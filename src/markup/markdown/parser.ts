import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import type { Line } from '../lines';
import { isGridBorder, rowsOfGrid, rowsUnderRule, type Cell } from '../text-tables';
import { blockCommentRule, inlineCommentRule } from './comments';
import { inlineIncludeRule } from './include-tags';
import { isIndented, lineAt, lineWhere, nextMatch, pushBlock, textAt } from './searching';
import { languageOf, LONGEST_MARKER, markerOf, type Marker } from './site-markup';
import { anchorRule, colonsRule, includeRule, snippetsRule, tooDeepRule } from './site-rules';

// markdown-it, with rules for what site generators and Pandoc add.

export const parser = new MarkdownIt({ html: true });
parser.normalizeLink = (link) => link;

/** What our rules found, by token. Lines count from 0 in the text that was parsed. */
export const markers = new WeakMap<Token, Marker>();
export const drawnTables = new WeakMap<Token, Cell[][]>();
/** Where the parser stood in the inline text when it made a token. */
export const offsets = new WeakMap<Token, number>();

parser.inline.State = class extends MarkdownIt.StateInline {
  override push(type: string, tag: string, nesting: Token['nesting']): Token {
    const token = super.push(type, tag, nesting);
    if (
      type === 'code_inline' ||
      type === 'html_inline' ||
      type === 'image' ||
      type === 'include' ||
      type.startsWith('link')
    )
      offsets.set(token, this.pos);
    return token;
  }
};

const TAG_END = { '{': /%\}\}?|>\}\}/g, '<': />/g };

/** A line's text, with the lines after it if it opens a tag that ends on one of them. */
function tagAt(state: StateBlock, start: number, end: number): { text: string; next: number } {
  const text = textAt(state, start);
  const at = state.bMarks[start] + state.tShift[start];
  const closing = /^(\{%|\{\{[<%]|<[A-Z])/.test(text)
    ? nextMatch(state, TAG_END[text[0] as '{' | '<'], at)
    : null;
  if (!closing || closing.index - at > LONGEST_MARKER) return { text, next: start + 1 };
  const last = lineAt(state, start, closing.index);
  const lines =
    last < end ? Array.from({ length: last - start + 1 }, (_, i) => textAt(state, start + i)) : [text];
  return lines.includes('')
    ? { text, next: start + 1 }
    : { text: lines.join(' '), next: start + lines.length };
}

function markerRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const markerAt = (text: string) => markerOf(text, state.env.closedNames as Set<string>);
  const { text, next } = tagAt(state, start, end);
  const marker = markerAt(text);
  if (!marker && !text.startsWith('@startuml')) return false;
  if (isProbe) return true;
  const language = marker ? languageOf(marker) : 'plantuml';
  if (marker && language === undefined) {
    markers.set(pushBlock(state, 'marker', start, next), marker);
    return true;
  }
  const last = lineWhere(state, next, end, (each) =>
    marker ? markerAt(each)?.role === 'closes' : each.startsWith('@enduml'),
  );
  const content = state.getLines(next, last, state.blkIndent, true);
  Object.assign(pushBlock(state, 'fence', next - 1, Math.min(end, last + 1)), { info: language, content });
  return true;
}

/** The body of a tab or an admonition is one block, whatever markup it starts with. */
function boxBodyRule(state: StateBlock, start: number, end: number): boolean {
  if (!isIndented(state, start) || markers.get(state.tokens[state.tokens.length - 1])?.role !== 'indents')
    return false;
  let last = start + 1;
  while (last < end && (state.isEmpty(last) || isIndented(state, last))) last++;
  pushBlock(state, 'code_block', start, last).content = state.getLines(
    start,
    last,
    state.blkIndent + 4,
    true,
  );
  return true;
}

const isColumnRule = (text: string) => /^--[- ]*$/.test(text) && /-- +--/.test(text);
const isFullRule = (text: string) => /^-{5,}$/.test(text);
const MOST_HEADER_LINES = 4;

/** Pandoc's grid, simple and multiline tables. */
function drawnTableRule(state: StateBlock, start: number, end: number): boolean {
  if (start + 1 >= end || state.isEmpty(start + 1)) return false;
  const table = gridTable(state, start, end) ?? ruledTable(state, start, end);
  if (table) drawnTables.set(pushBlock(state, 'drawn_table', start, table.end), table.rows);
  return table !== undefined;
}

function linesBetween(state: StateBlock, start: number, end: number): Line[] {
  return Array.from({ length: end - start }, (_, i) => ({
    text: state.src.slice(state.bMarks[start + i], state.eMarks[start + i]).trimEnd(),
    line: start + i,
    column: 1,
  }));
}

function gridTable(state: StateBlock, start: number, limit: number) {
  if (!isGridBorder(textAt(state, start)) || isIndented(state, start)) return undefined;
  const end = lineWhere(state, start, limit, (text) => !/^[+|]/.test(text));
  return { end, rows: rowsOfGrid(linesBetween(state, start, end)) };
}

function ruledTable(state: StateBlock, start: number, limit: number) {
  const first = textAt(state, start);
  const reach = Math.min(limit, start + (isFullRule(first) ? MOST_HEADER_LINES : 1) + 1);
  const ruleAt = lineWhere(state, start, reach, (text) => text === '' || isColumnRule(text));
  if (ruleAt === reach || state.isEmpty(ruleAt) || /^(#|```|~~~)/.test(first)) return undefined;
  if (isIndented(state, ruleAt)) return undefined;

  const isFramed = ruleAt === start || isFullRule(first);
  const last = lineWhere(state, ruleAt + 1, limit, (text) =>
    isFramed ? isFullRule(text) || isColumnRule(text) || /^#+ /.test(text) : text === '',
  );
  if (isFramed && (last === limit || textAt(state, last).startsWith('#'))) return undefined;
  const [rule, ...body] = linesBetween(state, ruleAt, last);
  const isMultiline = body.some(({ text }) => text === '') || isFullRule(first);
  const [header = []] = rowsUnderRule(rule.text, linesBetween(state, start, ruleAt), () => false);
  const rows = rowsUnderRule(rule.text, body, (_, index) => !isMultiline || body[index - 1].text === '');
  return { end: isFramed ? last + 1 : last, rows: [header, ...rows] };
}

parser.inline.ruler.before('escape', 'comment', inlineCommentRule);
parser.inline.ruler.before('escape', 'include', inlineIncludeRule);
parser.block.ruler.before('table', 'too_deep', tooDeepRule);
parser.block.ruler.before('table', 'box_body', boxBodyRule);
parser.block.ruler.before('table', 'comment', blockCommentRule, { alt: ['paragraph'] });
parser.block.ruler.before('table', 'drawn_table', drawnTableRule);
parser.block.ruler.before('table', 'include', includeRule, { alt: ['paragraph', 'blockquote'] });
parser.block.ruler.before('table', 'snippets', snippetsRule, { alt: ['paragraph', 'blockquote'] });
parser.block.ruler.before('table', 'colons', colonsRule, { alt: ['paragraph', 'blockquote'] });
parser.block.ruler.before('table', 'anchor', anchorRule);
parser.block.ruler.before('table', 'marker', markerRule, { alt: ['paragraph', 'blockquote'] });
