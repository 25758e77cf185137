import { shelfOf } from '../../../content/shelf';
import type { Evidence } from './evidence';

export const inMainLanguage: Evidence = {
  because: 'the others are translations',
  score: ({ path, sections }, { pages }) =>
    !/(^|\/)(i18n|locales?|translations?)\//i.test(path) &&
    !sections.every(({ unit }) => shelfOf(pages).isTranslation(unit.file)),
};
