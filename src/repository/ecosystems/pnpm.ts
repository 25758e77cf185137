import { isNegated } from '../../files/patterns/globs';
import { Document } from '../../format/document';
import { entryOf, YamlProblem } from '../../format/yaml/tree';
import { ManifestProblem, type Ecosystem } from './ecosystem';

export const pnpm: Ecosystem = {
  manifest: /^pnpm-workspace\.yaml$/,
  read(text) {
    const { yaml, lines } = new Document('pnpm-workspace.yaml', text);
    if (yaml instanceof YamlProblem) throw new ManifestProblem(yaml.message, lines.lineAt(yaml.range.start));
    const packages = entryOf(yaml, 'packages')?.value;
    const items = packages?.kind === 'list' ? packages.items : [];
    const globs = items.flatMap((item) => (item.kind === 'scalar' ? item.text : []));
    // An exclusion holds wherever it stands in the list.
    return { members: [...globs.filter((glob) => !isNegated(glob)), ...globs.filter(isNegated)] };
  },
};
