import { LINE_BREAK } from '../../common/text';
import { folderOf } from '../../files/paths';
import { elementsAt, readXml, type Ecosystem } from './ecosystem';

/** A solution, in its old format or as XML. Each project's folder is a module. */
export const dotnet: Ecosystem = {
  manifest: /\.slnx?$/,
  read(text) {
    const projects = text.trimStart().startsWith('<') ? projectsInXml(text) : projectsInText(text);
    return {
      members: projects
        .filter((path) => /\.(cs|fs|vb|vcx)proj$/.test(path))
        .map((path) => folderOf(path.replaceAll('\\', '/'))),
    };
  },
};

const projectsInText = (text: string) =>
  text
    .split(LINE_BREAK)
    .flatMap((line) => (line.trimStart().startsWith('Project(') ? (line.split('"')[5] ?? []) : []));

function projectsInXml(text: string): string[] {
  const solution = readXml(text);
  const projects = [...elementsAt(solution, 'Project'), ...elementsAt(solution, 'Folder', 'Project')];
  return projects.flatMap(({ attributes }) => attributes.Path ?? []);
}
