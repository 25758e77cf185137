import { ancestorsOf, folderOf, relativeTo } from '../files/paths';
import type { Rule } from './check';

/** No section names a module, or anything in it. The modules inside such a one are not reported again. */
export const undocumentedModule: Rule = ({ root, modules, naming, home, isIgnored }) => {
  if (!home) return [];
  const unnamed = new Set(modules.filter((module) => !naming.mentions(module)).map(({ path }) => path));
  return [...unnamed]
    .filter((path) => !ancestorsOf(folderOf(path)).some((folder) => unnamed.has(folder)))
    .map((path) => relativeTo(root, path))
    .filter((path) => !isIgnored(path))
    .map((path) => ({ code: 'undocumented-module', ...home, column: 1, path }));
};
