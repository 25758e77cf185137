import type { Evidence } from './evidence';

export const bestNamed: Evidence = {
  because: 'its name says most plainly that it is about the architecture',
  score: ({ naming }) => naming,
};
