import { sliceOf, type Line } from '../lines';

const VERBATIM = /^(-{4,}|\.{4,}|\+{4,}|\/{4,})$|^```/;

/** The line that will close the listing or comment that this line opens, if it opens one. */
export const closingOf = (text: string, above: string): string | undefined =>
  underlines(text, above) ? undefined : VERBATIM.exec(text)?.[0];

export const underlines = (text: string, above: string): boolean =>
  /^[-=+]/.test(text) && /^[\p{L}\d]/u.test(above) && Math.abs(above.length - text.length) <= 1;

/** The comments among these lines, by the index of their first. Asciidoctor drops them as it reads. */
export function commentsAmong<L extends Line>(lines: readonly L[]): Map<number, L[]> {
  const comments = new Map<number, L[]>();
  const nextWith = (text: string, from: number) => {
    while (from < lines.length && lines[from].text !== text) from++;
    return from;
  };
  const markAt = (at: number) => lines.slice(at, at + 1).map((line) => ({ ...line, text: '' }));
  for (let at = 0; at < lines.length; at++) {
    const { text } = lines[at];
    const closing = closingOf(text, lines[at - 1]?.text ?? '');
    if (closing !== undefined) {
      const end = nextWith(closing, at + 1);
      if (closing[0] === '/') comments.set(at, [...markAt(at), ...lines.slice(at + 1, end), ...markAt(end)]);
      at = end;
    } else if (text === '[comment]') {
      const isOpenBlock = lines[at + 1]?.text === '--';
      const start = at + (isOpenBlock ? 2 : 1);
      const end = nextWith(isOpenBlock ? '--' : '', start);
      comments.set(at, [...lines.slice(start, end), ...(isOpenBlock ? markAt(end) : [])]);
      at = end;
    } else if (/^\/\/(?!\/)/.test(text)) comments.set(at, [sliceOf(lines[at], 2)]);
  }
  return comments;
}
