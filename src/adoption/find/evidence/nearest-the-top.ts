import { filesOf } from '../candidate';
import type { Evidence } from './evidence';

/** Copies lie deeper than what they copy, and a page that joins the chapters of its folder is made from them. */
export const nearestTheTop: Evidence = {
  because: 'it lies nearest to the top, and the others seem to be copies or side notes',
  score: (candidate) => {
    const depth = candidate.folder.split('/').filter(Boolean).length;
    return (filesOf(candidate).size > 1 ? 1.5 : 0) - depth;
  },
};
