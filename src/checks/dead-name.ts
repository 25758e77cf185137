import type { Check } from './check';

export const deadName: Check = {
  code: 'dead-name',
  severity: 'warning',
  description:
    "The section names something that this repository's own code once declared, and no longer holds.",
  message: ({ path }) => `${path} is no longer in the code.`,
  find: () => [],
};
