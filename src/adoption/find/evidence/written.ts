import { writtenIn } from '../written';
import type { Evidence } from './evidence';

/** Below this, a page beside far longer ones only points to them. */
const STUB_WORDS = 120;

export const written: Evidence = {
  because: 'the others are blank templates or stubs',
  score: async (candidate, { pages }) => (await writtenIn(pages, candidate)).words,
  leastBeside: (best) => Math.min(STUB_WORDS, best / 8),
};
