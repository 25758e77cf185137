import { derived } from '../../common/derived';
import { sum } from '../../common/numbers';
import type { Topic } from '../../presets/checklists/checklist';
import { ENGLISH, WORDINGS } from '../../presets/checklists/words';
import type { Wording } from '../../presets/checklists/words/wording';

/** A text is in a language if this share of its words are that language's common ones. */
const LEAST_COMMON_SHARE = 0.05;
const WORDS_SAMPLED = 2000;

/** Lower-case words without accents, with one space between them. */
export const fold = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

const patternOf = (phrase: string) => phrase.split('*').map(fold).join('\\S{0,30}');
const anywhere = (phrases: readonly string[]) => `(?:^| )(?:${phrases.map(patternOf).join('|')})(?: |$)`;

const patternsOf = derived(({ topics }: Wording) => {
  const patterns = Object.entries(topics).map(([topic, all]) => {
    const phrases = all.split('|');
    const plain = phrases.filter((phrase) => !/^[=~]/.test(phrase));
    const whole = phrases
      .filter((phrase) => phrase.startsWith('='))
      .map((phrase) => `|^${patternOf(phrase)}$`);
    const hints = phrases.filter((phrase) => !phrase.startsWith('='));
    return [topic, { name: new RegExp(anywhere(plain) + whole.join('')), hint: new RegExp(anywhere(hints)) }];
  });
  return Object.fromEntries(patterns) as Record<Topic, { name: RegExp; hint: RegExp }>;
});

const commonWordsOf = derived(({ common }: Wording) => new Set(fold(common).split(' ')));

/** The words by which topics are known in one page: those of its own language, and English. All texts are folded. */
export class Lexicon {
  private readonly wordings: readonly Wording[];

  /** Without a wording, the page's language is not one that we know. */
  constructor(private readonly wording: Wording | undefined) {
    this.wordings = [...new Set([wording ?? ENGLISH, ENGLISH])];
  }

  static of(text: string): Lexicon {
    const words = text.split(' ', WORDS_SAMPLED);
    const [best] = WORDINGS.map((wording) => ({
      wording,
      hits: sum(words, (word) => Number(commonWordsOf(wording).has(word))),
    })).sort((a, b) => b.hits - a.hits);
    return new Lexicon(best.hits >= LEAST_COMMON_SHARE * words.length ? best.wording : undefined);
  }

  get isKnown(): boolean {
    return this.wording !== undefined;
  }

  /** Whether a heading, a label or a column's header names the topic. */
  names(topic: Topic, name: string): boolean {
    return this.wordings.some((wording) => patternsOf(wording)[topic].name.test(name));
  }

  hintsAt(topic: Topic, text: string): boolean {
    return this.wordings.some((wording) => patternsOf(wording)[topic].hint.test(text));
  }

  headingFor(topic: Topic): string {
    return this.wordings[0].topics[topic].split('|')[0].replace(/^=/, '');
  }
}
