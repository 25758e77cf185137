import { lineEnd, type Range } from '../common/text';

/** The comments by which set-up tells its own guesses from what people decided. */
export type MarkName = 'estimated' | 'assumed' | 'wishes';

export interface Mark extends Range {
  /** What follows the colon in `# estimated: 140 words`. */
  readonly evidence: string;
}

const MARK_NAME = /[ \t]+# ?(\w+)/y;

/** The mark that stands behind a value on its line. Its range ends where someone's own comment begins. */
export function markAfter(text: string, value: Range | undefined, name: MarkName): Mark | undefined {
  if (!value) return undefined;
  MARK_NAME.lastIndex = value.end;
  if (MARK_NAME.exec(text)?.[1] !== name) return undefined;
  const nameEnd = MARK_NAME.lastIndex;
  const rest = text
    .slice(nameEnd, lineEnd(text, nameEnd))
    .split(/[ \t]#/, 1)[0]
    .trimEnd();
  if (rest !== '' && rest[0] !== ':') return undefined;
  return { start: value.end, end: nameEnd + rest.length, evidence: rest.slice(1).trim() };
}
