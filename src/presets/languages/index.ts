import { GERMAN } from './de';
import { ENGLISH } from './en';
import { SPANISH } from './es';
import { FRENCH } from './fr';
import { ITALIAN } from './it';
import { DUTCH } from './nl';
import { OTHERS } from './other';
import { PORTUGUESE } from './pt';
import { RUSSIAN } from './ru';
import { CHINESE } from './zh';
import type { Language } from './language';

/** A title that several languages share counts for the first. */
export const LANGUAGES: readonly Language[] = [
  ENGLISH,
  GERMAN,
  SPANISH,
  PORTUGUESE,
  FRENCH,
  ITALIAN,
  DUTCH,
  RUSSIAN,
  CHINESE,
  OTHERS,
];
