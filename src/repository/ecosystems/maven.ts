import { elementsAt, readXml, type Ecosystem } from './ecosystem';

export const maven: Ecosystem = {
  manifest: /^pom\.xml$/,
  read(text) {
    const project = readXml(text);
    const textsAt = (...names: string[]) =>
      elementsAt(project, ...names).map((element) => element.text.trim());
    return {
      name: textsAt('artifactId')[0],
      description: textsAt('description')[0],
      members: [...textsAt('modules', 'module'), ...textsAt('subprojects', 'subproject')].map((path) =>
        path.replace(/\/[^/]*\.xml$/, ''),
      ),
    };
  },
};
