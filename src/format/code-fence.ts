import { LineIndex, type Range } from '../common/text';

/** Further in, such a line may be part of a value that runs over several lines, unless it comes first. */
const OPENING = /(?:(?<![^])\s*|^)((`{3,}|~{3,})[^`\r\n]*)$/m;

/** The code fence that comes along when text is copied from a page or a chat, and what to do about it. */
export function codeFenceIn(file: string, { start, end }: Range): (Range & { message: string }) | undefined {
  const text = file.slice(start, end);
  const found = OPENING.exec(text);
  if (!found) return undefined;
  const [whole, line, marks] = found;
  const after = found.index + whole.length;
  const range = { start: start + after - line.length, end: start + after };
  const closing = new RegExp(`^[ \\t]*${marks[0]}{3,}[ \\t]*$`, 'm').exec(text.slice(after));
  if (!closing) return { ...range, message: `This line is a Markdown code fence (${marks}). Remove it.` };
  const closingLine = new LineIndex('', file).lineAt(range.end + closing.index);
  const hasMore =
    (text.slice(0, found.index) + text.slice(after + closing.index + closing[0].length)).trim() !== '';
  return {
    ...range,
    message: `This is inside a Markdown code fence (${marks}). Remove this line and line ${closingLine}${hasMore ? ', and any prose around them' : ''}.`,
  };
}
