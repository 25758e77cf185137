import { ancestorsOf, folderOf, relativeTo } from '../files/paths';
import type { NamedModules } from '../mentions/named-modules';
import type { Finding } from '../model/sad';
import type { Module } from '../repository/modules/module';
import type { Check, CheckInput } from './check';
import type { ModuleReport } from './modules';

type Input = CheckInput & {
  missingModules?: ModuleReport['missing'];
  modules?: readonly Module[];
  namedModules?: NamedModules;
  home?: Pick<Finding, 'section' | 'file' | 'line'>;
};

export const undocumentedModule: Check = {
  code: 'undocumented-module',
  severity: 'warning',
  description: 'No section names the module, or anything in it.',
  message: ({ path }) => `No section names the module ${path}. Say what it is for.`,
  find({ root, modules = [], namedModules, home, missingModules, isIgnored }: Input) {
    if (missingModules)
      return missingModules
        .filter(({ path }) => !isIgnored(path))
        .map((module) => ({ code: 'undocumented-module', ...module, column: 1 }));
    if (!home || !namedModules) return [];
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
