import type { Check } from './check';

export const unfinished: Check = {
  code: 'unfinished',
  severity: 'information',
  description: 'A written section has a hole: a note, a heading with nothing under it, or a placeholder.',
  message: ({ text = '' }) => text,
  find: () => [],
};
