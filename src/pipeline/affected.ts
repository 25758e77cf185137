import { sectionsNaming } from '../checks/affected';
import { UserError } from '../common/user-error';
import { resolvePath } from '../files/paths';
import type { Mention } from '../mentions/mention';
import type { Section } from '../model/sad';
import { commandIn } from './locate';
import type { OpenProject } from './open';

/** A section that names some changed paths. */
export interface AffectedSection extends Pick<Section, 'id' | 'title' | 'file' | 'line'> {
  /** Those of the given paths that it names. */
  readonly paths: readonly string[];
  /** One of its own pages is among the paths. */
  readonly changed: boolean;
}

/** The paths run from the code's root. Each section comes with its most exact mention of them. */
export function affectedIn(
  project: OpenProject,
  paths: readonly string[],
): { section: AffectedSection; mention: Mention }[] {
  const { code, config, repository } = project;
  if (!code)
    throw new UserError(
      config.code
        ? 'The code cannot be checked until that is put right.'
        : `This SAD is not checked against the code, as its sad.yaml has no "code" key. Add one with: ${commandIn(project.dir, 'init')}`,
    );
  const changed = new Set(paths.map((path) => resolvePath(code.root, path)?.normalize('NFC')));
  const isChanged = ({ file }: { file: string }) =>
    changed.has(resolvePath(repository.folder, file)?.normalize('NFC') ?? file);
  return sectionsNaming(project, paths, code.root).map(({ section, paths, mentions }) => {
    const { id, title, file, line } = section;
    return {
      section: { id, title, file, line, paths, changed: [section, ...mentions].some(isChanged) },
      mention: mentions[0],
    };
  });
}
