import type { StateBlock } from 'markdown-it';
import { includeTagAt, includeTags, snippetOf } from './include-tags';
import { endsLine, isIndented, lineAt, lineWhere, nextMatch, pushBlock, textAt } from './searching';
import { isAsideName } from './site-markup';

// Rules of the parser for blocks that site generators add.

/** An include on lines of its own. */
export function includeRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const at = state.bMarks[start] + state.tShift[start];
  const found = includeTagAt(state.src, at);
  if (!found || found.end > state.eMarks[end - 1] || !endsLine(state, found.end)) return false;
  if (!isProbe)
    includeTags.set(pushBlock(state, 'include', start, lineAt(state, start, found.end) + 1), found.tag);
  return true;
}

const SCISSORS = /^-+8<-+$/;
const NEXT_SCISSORS = /^[ \t>]*-+8<-+$/gm;

/** Snippets between two lines of scissors, one on each line. A semicolon turns one off. */
export function snippetsRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const at = state.bMarks[start] + state.tShift[start];
  if (state.src[at] !== '-' || state.src[at + 1] === ' ' || !SCISSORS.test(textAt(state, start)))
    return false;
  const closing = nextMatch(state, NEXT_SCISSORS, state.eMarks[start]);
  if (!closing || closing.index > state.eMarks[end - 1]) return false;
  if (isProbe) return true;
  const last = lineAt(state, start, closing.index);
  for (let line = start + 1; line < last; line++) {
    const text = textAt(state, line);
    if (/^[^;]/.test(text)) includeTags.set(pushBlock(state, 'include', line, line + 1), snippetOf(text));
  }
  state.line = last + 1;
  return true;
}

const NEXT_COLONS = /^[ \t>]*:{3,}[ \t]*$/gm;

/** MyST's `:::{name}`, which becomes a fence, and mkdocstrings' `::: dotted.name`. */
export function colonsRule(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  if (state.src[state.bMarks[start] + state.tShift[start]] !== ':') return false;
  const text = textAt(state, start);
  const [, colons, info] = /^(:{3,}) ?(\{[a-z][\w:-]*\}.*)$/i.exec(text) ?? [];
  const name = /^::: +([a-z_]\w*(?:\.\w+)*)$/i.exec(text)?.[1];
  if (!colons && !name) return false;
  const isClosed = nextMatch(state, NEXT_COLONS, state.eMarks[start]) !== null;
  // One word that is closed again names a fenced div.
  if (name && !name.includes('.') && (isClosed || isAsideName(name))) return false;
  if (isProbe) return true;

  if (name) {
    let last = start + 1;
    while (last < end && (state.isEmpty(last) || state.sCount[last] > state.sCount[start])) last++;
    pushBlock(state, 'autodoc', start, last).content = name;
    return true;
  }
  const closes = (each: string) => each.length >= colons.length && /^:+$/.test(each);
  const last = isClosed ? lineWhere(state, start + 1, end, closes) : start;
  const content = last > start ? state.getLines(start + 1, last, state.sCount[start], true) : '';
  Object.assign(pushBlock(state, 'fence', start, Math.min(end, last + 1)), { info, content, markup: colons });
  return true;
}

/** MyST's `(id)=` above a heading, and kramdown's `{: #id}` above or below one. */
export function anchorRule(state: StateBlock, start: number): boolean {
  if (isIndented(state, start) || !'({'.includes(state.src[state.bMarks[start] + state.tShift[start]]))
    return false;
  const [, target, id] =
    /^\(([^()]+)\)=$|^\{:? ?(?:\.[\w-]+ )*#([^\s{}]+)[^{}]*\}$/.exec(textAt(state, start)) ?? [];
  if (target ?? id) pushBlock(state, 'anchor', start, start + 1).content = target ?? id;
  return (target ?? id) !== undefined;
}

/** A little short of markdown-it's own limit, at which it drops the rest of the page. */
const DEEPEST_LEVEL = 90;

/** In lists and quotations that are nested too deep, each line is read as a paragraph. */
export function tooDeepRule(state: StateBlock, start: number): boolean {
  if (state.level < DEEPEST_LEVEL) return false;
  const content = textAt(state, start).replace(/^(?:>\s*|(?:[-*+]|\d+[.)])\s+)+/, '');
  Object.assign(pushBlock(state, 'inline', start, start + 1), { content, children: [] });
  return true;
}
