import { packageOf } from '../../../content/page-kinds';
import type { Evidence } from './evidence';

export const aboutTheWhole: Evidence = {
  because: 'it is about the whole project, and the others about one package',
  score: ({ folder }) => packageOf(folder) === '',
};
