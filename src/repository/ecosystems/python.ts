import { childOf } from '../../files/paths';
import { isAuxiliary } from '../file-names';
import { readToml, textsIn, valueAt, type Ecosystem } from './ecosystem';

/** The members of a uv workspace; and the packages beside the manifest or under `src`. */
export const python: Ecosystem = {
  manifest: /^(pyproject\.toml|setup\.(py|cfg)|requirements\.txt)$/,
  read(text, name) {
    const data = name === 'pyproject.toml' ? readToml(text) : undefined;
    const listed = (key: string) => textsIn(valueAt(data, 'tool', 'uv', 'workspace', key));
    return {
      name: textsIn(valueAt(data, 'project', 'name') ?? valueAt(data, 'tool', 'poetry', 'name'))[0],
      description: textsIn(
        valueAt(data, 'project', 'description') ?? valueAt(data, 'tool', 'poetry', 'description'),
      )[0],
      members: [...listed('members'), ...listed('exclude').map((glob) => `!${glob}`)],
    };
  },
  layout(folder, tree) {
    const packagesIn = (parent: string) =>
      tree.foldersIn(parent).filter((each) => tree.has(childOf(each, '__init__.py')) && !isAuxiliary(each));
    const packages = [...new Set([...packagesIn(folder), ...packagesIn(childOf(folder, 'src'))])];
    // A single package is the project itself, and its parts are the modules.
    return packages.length === 1 ? packagesIn(packages[0]) : packages;
  },
};
