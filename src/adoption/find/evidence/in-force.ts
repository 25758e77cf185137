import { stemOf } from '../../../content/page-kinds';
import { is, mentions } from '../../../content/vocabulary';
import type { Evidence } from './evidence';

const BESIDE_THE_PRODUCT = /^(tests?|e2e|deps|externals?|extern|v?\d+(\.[\dx]+)+|version-.*)$/i;

export const inForce: Evidence = {
  because: 'the others are examples, drafts, reviews or older versions',
  score: ({ path, folder }) =>
    !folder.split('/').some((name) => is('outdated', name) || BESIDE_THE_PRODUCT.test(name)) &&
    !mentions('outdated', stemOf(path)),
};
