import { readToml, textsIn, valueAt, type Ecosystem } from './ecosystem';

export const cargo: Ecosystem = {
  manifest: /^Cargo\.toml$/,
  read(text) {
    const data = readToml(text);
    const listed = (key: string) => textsIn(valueAt(data, 'workspace', key));
    return {
      name: textsIn(valueAt(data, 'package', 'name'))[0],
      description: textsIn(valueAt(data, 'package', 'description'))[0],
      members: [...listed('members'), ...listed('exclude').map((glob) => `!${glob}`)],
    };
  },
};
