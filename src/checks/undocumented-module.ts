import type { Check } from './check';

export const undocumentedModule: Check = {
  code: 'undocumented-module',
  severity: 'warning',
  description: 'No section names the module, or anything in it.',
  message: ({ path }) => `No section names the module ${path}. Say what it is for.`,
  find: ({ missingModules, isIgnored }) =>
    missingModules
      .filter(({ path }) => !isIgnored(path))
      .map(({ path, ...place }) => ({ code: 'undocumented-module', ...place, column: 1, path })),
};
