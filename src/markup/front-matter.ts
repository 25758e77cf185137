import { LINE_BREAK, lineEnd, nextLineStart, type Range } from '../common/text';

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
  const atTop = frontMatterAt(text, text.search(/\S/));
  return atTop ? (isRule(text, atTop) ? undefined : atTop) : belowNotice(text);
}

const KEY = /^(?:["']?[\p{L}_][\p{L}\p{N}_.-]*["']?[ \t]*:(?:\s|$)|\{)/u;
const PROSE = /^(?:!\[|[*<|>]|\S+\s+\S+\s+\S)/;

/** A page may start with a rule. Prose or a heading follows that, where front-matter has keys. */
function isRule(text: string, block: FrontMatter): boolean {
  if (block.language !== 'yaml' || !/^\s*---\s/.test(text) || findSadKey(text, block)) return false;
  const end = block.bodyStart === undefined ? block.start + LONGEST_NOTICE : block.end;
  const lines = text
    .slice(block.start, end)
    .split(LINE_BREAK)
    .map((line) => line.trim());
  const first = lines.find((line) => line !== '' && !line.startsWith('#')) ?? '';
  if (KEY.test(first)) return false;
  const opensWithHeading = lines[0] === '' && /^#+ /.test(lines.find(Boolean) ?? '');
  return PROSE.test(first) || (opensWithHeading && !lines.some((line) => KEY.test(line)));
}

const LONGEST_NOTICE = 4000;
const COMMENTS = /<!--[^]*?-->|\{?\/\*[^]*?\*\/\}?|^\[(?:\/\/|comment)\]:.*|^\/\/.*/gm;
const LICENCE = /copyright|©|spdx-|licen[cs]ed? (?:under|to)/i;

/** Tools that stamp a licence on every file put it above the front-matter. */
function belowNotice(text: string): FrontMatter | undefined {
  // A whole licence may stand in one comment.
  const comment = text.startsWith('<!--') ? Math.max(0, text.indexOf('-->')) : 0;
  const head = text.slice(0, comment + LONGEST_NOTICE);
  if (!head.includes('---') && !head.includes('+++')) return undefined;
  const uncommented = head.replace(COMMENTS, (comment) => comment.replace(/./g, ' '));
  const fence = uncommented.search(/^(---|\+\+\+)/m);
  const block = frontMatterAt(text, fence);
  if (block?.bodyStart === undefined) return undefined;
  const notice = uncommented.slice(0, fence).trim();
  if (notice !== '' && (!LICENCE.test(notice) || /```|~~~/.test(notice))) return undefined;
  const hasKeys = notice === '' && KEY.test(text.slice(block.start, lineEnd(text, block.start)));
  return hasKeys || findSadKey(text, block) ? block : undefined;
}

function frontMatterAt(text: string, first: number): FrontMatter | undefined {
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
