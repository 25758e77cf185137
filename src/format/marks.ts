import { lineEnd, type Range } from '../common/text';

/** The comments by which set-up tells its own guesses from what people decided. */
export type MarkName = 'estimated' | 'assumed' | 'wishes';

export interface Mark extends Range {
  /** What follows the colon in `# estimated: 140 words`. */
  readonly evidence: string;
}

const LONGEST_MARK = 500;

/** The mark that stands behind a value on its line. Its range ends where someone's own comment begins. */
export function markAfter(text: string, value: Range | undefined, name: MarkName): Mark | undefined {
  if (!value) return undefined;
  const rest = text.slice(value.end, value.end + LONGEST_MARK);
  const found = /^[ \t]+# ?(\w+)(?::(.*?))?(?=[ \t]+#|[ \t]*$)/.exec(rest.slice(0, lineEnd(rest, 0)));
  if (found?.[1] !== name) return undefined;
  return { start: value.end, end: value.end + found[0].length, evidence: (found[2] ?? '').trim() };
}
