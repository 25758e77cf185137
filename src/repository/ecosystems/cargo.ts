import { readToml, textsIn, valueAt, valuesIn, type Ecosystem } from './ecosystem';

export const cargo: Ecosystem = {
  manifest: /^Cargo\.toml$/,
  read(text) {
    const data = readToml(text);
    const listed = (key: string) => textsIn(valueAt(data, 'workspace', key));
    const members = listed('members');
    // What only the tests depend on is test support, so `dev-dependencies` are passed over.
    const dependencies = [data, valueAt(data, 'workspace'), ...valuesIn(valueAt(data, 'target'))].flatMap(
      (table) => ['dependencies', 'build-dependencies'].flatMap((key) => valuesIn(valueAt(table, key))),
    );
    return {
      name: textsIn(valueAt(data, 'package', 'name'))[0],
      description: textsIn(valueAt(data, 'package', 'description'))[0],
      // An exclusion covers all that is below it, but for a member that is named in full.
      members: [
        ...members,
        ...listed('exclude').map((path) => `!${path}/**`),
        ...members.filter((glob) => !/[*?[]/.test(glob)),
      ],
      linked: dependencies.flatMap((dependency) => textsIn(valueAt(dependency, 'path'))),
    };
  },
};
