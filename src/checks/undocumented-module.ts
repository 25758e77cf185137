import { ancestorsOf, folderOf, relativeTo } from '../files/paths';
import type { Check } from './check';

export const undocumentedModule: Check = {
  code: 'undocumented-module',
  severity: 'warning',
  description: 'No section names the module, or anything in it.',
  message: ({ path }) => `No section names the module ${path}. Say what it is for.`,
  find({ root, modules, namedModules, home, isIgnored }) {
    if (!home) return [];
    const unnamed = new Set(
      modules.filter((module) => !namedModules.mentions(module)).map(({ path }) => path),
    );
    // The modules inside an unnamed one are not reported again.
    return [...unnamed]
      .filter((path) => !ancestorsOf(folderOf(path)).some((folder) => unnamed.has(folder)))
      .map((path) => relativeTo(root, path))
      .filter((path) => !isIgnored(path))
      .map((path) => ({ code: 'undocumented-module', ...home, column: 1, path }));
  },
};
