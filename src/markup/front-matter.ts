import { lineEnd, nextLineStart, type Range } from '../common/text';

/** The range is the text between the fences. */
export interface FrontMatter extends Range {
  /** `other` is anything such as `---js`, which is never read, let alone run. */
  readonly language: 'yaml' | 'toml' | 'other';
  /** Where the body begins; undefined if the closing fence is missing. */
  readonly bodyStart: number | undefined;
}

const OPENING = /^(---|\+\+\+)[ \t]*([a-z]*)$/i;
const LANGUAGES = new Map<string, FrontMatter['language']>([
  ['---', 'yaml'],
  ['---yaml', 'yaml'],
  ['---yml', 'yaml'],
  ['---toml', 'toml'],
  ['+++', 'toml'],
]);

export function findFrontMatter(text: string): FrontMatter | undefined {
  const first = text.search(/\S/);
  if (first < 0 || /[ \t]/.test(text[first - 1] ?? '')) return undefined;
  const [, fence, tag] = OPENING.exec(text.slice(first, lineEnd(text, first)).trimEnd()) ?? [];
  if (!fence) return undefined;

  const language = LANGUAGES.get(fence + tag.toLowerCase()) ?? 'other';
  const start = nextLineStart(text, first);
  for (let end = start; end < text.length; end = nextLineStart(text, end)) {
    const line = text.slice(end, lineEnd(text, end)).trimEnd();
    if (line !== fence && !(line === '...' && language === 'yaml')) continue;
    // Front-matter shown in a code fence, after a rule at the top of the page, is body text.
    if (language === 'yaml' && /^(```|~~~)/m.test(text.slice(start, end))) return undefined;
    return { language, start, end, bodyStart: nextLineStart(text, end) };
  }
  const blankLine = text.slice(start).search(/^[ \t]*\r?\n/m);
  return { language, start, end: blankLine < 0 ? text.length : start + blankLine, bodyStart: undefined };
}

const SAD_KEY = {
  yaml: /^(?:[ \t]{0,8}|\{.*?[ ,]?)["']?sad["']?[ \t]*:/im,
  toml: /^[ \t]{0,8}(?:\[{1,2}[ \t]*sad[ \t]*[\].]|sad[ \t]*[=.:])/im,
  other: /\bsad["']?[ \t]*:/i,
};

/** Where the front-matter seems to have our key, found without parsing it. */
export function findSadKey(text: string, { language, start, end }: FrontMatter): Range | undefined {
  const match = SAD_KEY[language].exec(text.slice(start, end));
  if (!match) return undefined;
  const at = start + match.index + match[0].toLowerCase().lastIndexOf('sad');
  return { start: at, end: at + 3 };
}
