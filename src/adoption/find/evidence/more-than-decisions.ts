import type { Evidence } from './evidence';

export const moreThanDecisions: Evidence = {
  because: 'it describes the system, and the others only record decisions',
  score: ({ origin }) => origin !== 'log',
};
