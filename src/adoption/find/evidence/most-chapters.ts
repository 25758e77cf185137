import { writtenIn } from '../written';
import type { Evidence } from './evidence';

export const mostChapters: Evidence = {
  because: "it has the most of a template's chapters written",
  score: async (candidate, { pages }) => (await writtenIn(pages, candidate)).chapters,
  leastBeside: (best) => 0.75 * best,
};
