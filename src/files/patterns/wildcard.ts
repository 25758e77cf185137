/** Stands for `*`. Every other part of a pattern matches one character. */
const ANY_RUN = Symbol('*');
type Part = typeof ANY_RUN | string | RegExp;

const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9a-fA-F',
};

const NOTHING = /[^\s\S]/;
const PART = /\\.?|\[[!^]?\]?(?:\[:[a-z]+:\]|\\.|[^\]\\])*\]?|[^]/g;
const CLASS_MEMBER = /\[:([a-z]+):\]|\\?([^])(?:-\\?([^]))?/g;

/** A pattern's steps from folder to folder. A slash in brackets is not one. */
export function stepsIn(pattern: string): string[] {
  const steps = [''];
  for (const part of pattern.match(PART) ?? []) {
    if (part === '/') steps.push('');
    else steps[steps.length - 1] += part;
  }
  return steps;
}

/** One of git's patterns for one name. Matching takes at most the product of their lengths. */
export class Wildcard {
  private readonly parts: readonly Part[];
  /** The character that every match ends with, if there is one. */
  readonly ending: string | undefined;

  constructor(pattern: string) {
    this.parts = (pattern.match(PART) ?? []).map(partOf);
    const last = this.parts.at(-1);
    this.ending = typeof last === 'string' ? last : undefined;
  }

  matches(name: string): boolean {
    const { parts } = this;
    let [next, lastRun, runEnd] = [0, -1, 0];
    for (let at = 0; at < name.length;) {
      const part = parts[next] as Part | undefined;
      if (part === ANY_RUN) {
        lastRun = next++;
        runEnd = at;
      } else if (typeof part === 'string' ? part === name[at] : part?.test(name[at])) {
        next++;
        at++;
      } else if (lastRun < 0) return false;
      else {
        next = lastRun + 1;
        at = ++runEnd;
      }
    }
    while (parts[next] === ANY_RUN) next++;
    return next === parts.length;
  }
}

function partOf(text: string): Part {
  if (text === '*') return ANY_RUN;
  if (text === '?') return /[^]/;
  if (text[0] === '\\') return text[1] ?? NOTHING;
  return text[0] === '[' ? classOf(text) : text;
}

function classOf(text: string): RegExp {
  const isNegated = text[1] === '!' || text[1] === '^';
  const members = text.slice(isNegated ? 2 : 1, -1);
  if (!text.endsWith(']') || members === '') return NOTHING;
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ranges = [...members.matchAll(CLASS_MEMBER)].map(([, name, from, to]) => {
    if (name) return Object.hasOwn(NAMED_CLASSES, name) ? NAMED_CLASSES[name] : '';
    return to > from ? `${escaped(from)}-${escaped(to)}` : escaped(from);
  });
  return new RegExp(`[${isNegated ? '^' : ''}${ranges.join('')}]`);
}
