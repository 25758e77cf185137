import { pageIndexOf } from '../../../content/page-index';
import type { Evidence } from './evidence';

export const inMainLanguage: Evidence = {
  because: 'the others are translations',
  score: ({ path, sections }, { pages }) =>
    !/(^|\/)(i18n|locales?|translations?)\//i.test(path) &&
    !sections.every(({ unit }) => pageIndexOf(pages).isTranslation(unit.file)),
};
