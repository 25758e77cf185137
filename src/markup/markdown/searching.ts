import type { StateBlock, Token } from 'markdown-it';

// Looking ahead in the text that is being parsed.

/** The last search for each pattern in a text, so that many openings do not each search to its end. */
const searches = new WeakMap<object, Map<RegExp, { from: number; found: RegExpExecArray | null }>>();

/** The first match of a global pattern at or after an offset. */
export function nextMatch(state: { src: string }, pattern: RegExp, from: number): RegExpExecArray | null {
  if (!searches.has(state)) searches.set(state, new Map());
  const last = searches.get(state)?.get(pattern);
  if (last && last.from <= from && (last.found?.index ?? from) >= from) return last.found;
  pattern.lastIndex = from;
  const found = pattern.exec(state.src);
  searches.get(state)?.set(pattern, { from, found });
  return found;
}

const VISIBLE = /[^ \t]/g;

/** Whether only spaces follow an offset on its line. */
export const endsLine = (state: StateBlock, at: number): boolean =>
  (nextMatch(state, VISIBLE, at)?.[0] ?? '\n') === '\n';

/** The line that holds an offset, from `first` on. */
export function lineAt({ eMarks }: StateBlock, first: number, at: number): number {
  while (eMarks[first] < at) first++;
  return first;
}

/** Whether a line is indented as code is. */
export const isIndented = (state: StateBlock, line: number): boolean =>
  state.sCount[line] - state.blkIndent >= 4;

export const textAt = (state: StateBlock, line: number): string =>
  state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trimEnd();

export function lineWhere(
  state: StateBlock,
  from: number,
  end: number,
  test: (text: string) => boolean,
): number {
  while (from < end && !test(textAt(state, from))) from++;
  return from;
}

/** Makes a token of some lines, and goes on after them. */
export function pushBlock(state: StateBlock, type: string, start: number, end: number): Token {
  const token = state.push(type, '', 0);
  token.map = [start, end];
  state.line = end;
  return token;
}
