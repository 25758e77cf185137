import { writtenIn } from '../written';
import type { Evidence } from './evidence';

export const mostWritten: Evidence = {
  because: 'far more is written in it',
  score: async (candidate, { pages }) => (await writtenIn(pages, candidate)).words,
  leastBeside: (best) => best / 2,
};
