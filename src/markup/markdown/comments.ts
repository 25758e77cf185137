import type { StateBlock, StateInline, Token } from 'markdown-it';
import { endsLine, isIndented, lineAt, nextMatch } from './searching';

// The comments that site generators add to Markdown. Those of HTML are markdown-it's own tokens.

/** Where the text of a comment starts and ends in its token's content. */
export const commentRanges = new WeakMap<Token, readonly [number, number]>();

const MARKS: readonly (readonly [opening: RegExp, closing: RegExp])[] = [
  // MDX
  [/\{ ?\/\*/y, /\*\/ ?\}/g],
  // Obsidian
  [/(?<!\S)%%/y, /%%/g],
  // Liquid
  [/\{%-? *comment *-?%\}/y, /\{%-? *endcomment *-?%\}/g],
  [/\{%-? *#/y, /-?%\}/g],
  // Hugo
  [/\{\{[<%] ?comment ?[>%]\}\}/y, /\{\{[<%] ?\/ ?comment ?[>%]\}\}/g],
  // Jinja
  [/\{#-?(?=\s)/y, /-?#\}/g],
];

function commentAt(state: StateBlock | StateInline, at: number) {
  if (state.src[at] !== '{' && state.src[at] !== '%') return undefined;
  for (const [opening, closing] of MARKS) {
    opening.lastIndex = at;
    const start = opening.test(state.src) ? opening.lastIndex : undefined;
    const found = start === undefined ? null : nextMatch(state, closing, start);
    if (start && found) return { start, end: found.index, after: found.index + found[0].length };
  }
  return undefined;
}

export function inlineCommentRule(state: StateInline, isProbe: boolean): boolean {
  const comment = commentAt(state, state.pos);
  if (!comment || comment.after > state.posMax) return false;
  if (!isProbe) commentRanges.set(state.push('comment', '', 0), [comment.start, comment.end]);
  state.pos = comment.after;
  return true;
}

/** A link's definition that nothing uses, as in `[//]: # (text)`. */
const UNUSED_DEFINITION = /^(\[[^\]]*\]: *(?:#|<>) +["'(])(.*)["')]$/;
/** In a page that shows no sign of MyST, a sentence may begin with a percent sign. */
const PLAINLY_A_COMMENT = /^% *(TODO|TBD|FIXME|sad-ignore)\b/;

function lineCommentAt({ src, eMarks, env }: StateBlock, at: number, line: number) {
  if (src[at] !== '[' && src[at] !== '%') return undefined;
  const text = src.slice(at, eMarks[line]).trimEnd();
  const after = at + text.length;
  if (text[0] === '%')
    return env.isMyst || PLAINLY_A_COMMENT.test(text) ? { start: at + 1, end: after, after } : undefined;
  const lead = UNUSED_DEFINITION.exec(text)?.[1];
  return lead ? { start: at + lead.length, end: after - 1, after, isLoose: true } : undefined;
}

/** A comment on lines of its own, among which may be blank ones. */
export function blockCommentRule(state: StateBlock, first: number, limit: number, isProbe: boolean): boolean {
  const at = state.bMarks[first] + state.tShift[first];
  const comment = commentAt(state, at) ?? lineCommentAt(state, at, first);
  if (!comment || isIndented(state, first) || comment.after > state.eMarks[limit - 1]) return false;
  if (!endsLine(state, comment.after)) return false;
  // One that fits on a line of a paragraph is left to the paragraph.
  if (isProbe)
    return state.src[at] === '[' ? false : comment.after > state.eMarks[first] || isBare(state, at);
  const last = lineAt(state, first, comment.after);
  const token = state.push('isLoose' in comment ? 'loose_comment' : 'comment', '', 0);
  Object.assign(token, { map: [first, last + 1], content: state.src.slice(at, comment.after) });
  commentRanges.set(token, [comment.start - at, comment.end - at]);
  state.line = last + 1;
  return true;
}

const isBare = ({ src }: StateBlock, at: number) => src[at] === '%' && src[at + 1] !== '%';
