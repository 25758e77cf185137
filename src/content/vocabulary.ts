import { LANGUAGES } from '../presets/languages';
import type { Language, Phrases, Words } from '../presets/languages/language';
import { ROLE_IDS, type RoleId } from '../presets/roles';
import { keyOf, titleKey } from './title-words';

// Looks for the words of all languages at once, since documents mix them.

const WILDCARD = 'zzz';

interface Patterns {
  readonly whole: RegExp;
  readonly start: RegExp;
  readonly end: RegExp;
  readonly anywhere: RegExp;
}

function compile(phrasesOf: (language: Language) => Phrases | undefined): Patterns {
  const any = LANGUAGES.flatMap((language) => phrasesOf(language)?.split('|') ?? [])
    .map((phrase) => keyOf(phrase.replaceAll('*', WILDCARD)))
    .sort((a, b) => b.length - a.length)
    .map((key) => key.replace(new RegExp(` ${WILDCARD}$`), ' .+').replaceAll(WILDCARD, '[^ ]*'))
    .join('|');
  return {
    whole: new RegExp(`^(?:${any})$`),
    start: new RegExp(`^(?:${any})(?= |$)`),
    end: new RegExp(`(?:^| )(?:${any})$`),
    anywhere: new RegExp(`(?:^| )(?:${any})(?= |$)`, 'g'),
  };
}

/** Compiles each list when it is first asked for. */
function patternsBy<Key>(phrasesOf: (language: Language, key: Key) => Phrases | undefined) {
  const known = new Map<Key, Patterns>();
  return (key: Key): Patterns => {
    const patterns = known.get(key) ?? compile((language) => phrasesOf(language, key));
    known.set(key, patterns);
    return patterns;
  };
}

const words = patternsBy(({ words }, list: keyof Words) => words[list]);
const parts = patternsBy(({ parts }, chapter: string) => parts[chapter]);
const roles = patternsBy(({ roles }, role: RoleId) => roles[role]);

/** Whether a title, without its number, is one of these phrases. */
export const is = (list: keyof Words, title: string): boolean => words(list).whole.test(titleKey(title));

export const beginsWith = (list: keyof Words, text: string): boolean =>
  words(list).start.test(titleKey(text));

export const endsWith = (list: keyof Words, text: string): boolean => words(list).end.test(titleKey(text));

export const mentions = (list: keyof Words, text: string): boolean =>
  keyOf(text).search(words(list).anywhere) >= 0;

/** The words of a title that are on none of these lists. */
export const wordsBeside = (lists: readonly (keyof Words)[], title: string): string[] =>
  lists
    .reduce((rest, list) => rest.replace(words(list).anywhere, ''), titleKey(title))
    .split(' ')
    .filter(Boolean);

/** Whether a title is that of a usual part of a chapter, as "Business context" is of `context`. */
export function namesPartOf(chapter: string, title: string): boolean {
  const key = titleKey(title);
  return key !== '' && parts(chapter).start.test(key);
}

export function roleOf(name: string): RoleId | undefined {
  const key = keyOf(name);
  return ROLE_IDS.find((role) => key !== '' && key.search(roles(role).anywhere) >= 0);
}
