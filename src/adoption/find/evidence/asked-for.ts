import { ORIGINS } from '../candidate';
import type { Evidence } from './evidence';

export const askedFor: Evidence = {
  because: ORIGINS.request,
  score: ({ path }, { docs }) => path === docs,
};
