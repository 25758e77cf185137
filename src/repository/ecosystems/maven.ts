import { XmlElement } from '@rgrove/parse-xml';
import { elementsAt, readXml, type Ecosystem } from './ecosystem';

const LISTS = [
  ['modules', 'module'],
  ['subprojects', 'subproject'],
];

/** The modules of every profile count, as each is built by someone. */
export const maven: Ecosystem = {
  manifest: /^pom\.xml$/,
  read(text) {
    const project = readXml(text);
    const textAt = (name: string) => elementsAt(project, name).at(0)?.text.trim();
    const builds = [...project, ...elementsAt(project, 'profiles', 'profile')];
    const properties = propertiesOf(builds);
    const members = LISTS.flatMap((names) => elementsAt(builds, ...names)).map((element) =>
      element.text
        .trim()
        .replace(/\$\{([^{}]+)\}/g, (whole, name: string) => properties.get(name) ?? whole)
        .replace(/(^|[/\\])[^/\\]*\.xml$/, ''),
    );
    // From model 4.1 on, a parent without a list takes every project directly below it.
    const discovers =
      textAt('packaging') === 'pom' &&
      (textAt('modelVersion') ?? '') >= '4.1' &&
      LISTS.every(([list]) => textAt(list) === undefined);
    const isComputed = (path: string) => path.includes('${');
    return {
      name: textAt('artifactId'),
      description: textAt('description'),
      members: [...members.filter((path) => !isComputed(path)), ...(discovers ? ['*'] : [])],
      hasComputedMembers: members.some(isComputed),
      isWithoutCode: /^(pom|bom)$/.test(textAt('packaging') ?? ''),
    };
  },
};

function propertiesOf(builds: readonly XmlElement[]): Map<string, string> {
  const properties = new Map([
    ['basedir', '.'],
    ['project.basedir', '.'],
  ]);
  for (const child of elementsAt(builds, 'properties').flatMap(({ children }) => children))
    if (child instanceof XmlElement && !properties.has(child.name))
      properties.set(child.name, child.text.trim());
  return properties;
}
