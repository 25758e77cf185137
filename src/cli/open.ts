import { basename, join, resolve } from 'node:path';
import type { Preview } from '../adoption/preview';
import { CodeBase, type CheckedProject } from '../repository/code-base';
import { closest, didYouMean } from '../common/names';
import { UserError } from '../common/user-error';
import { Pages } from '../content/pages';
import type { Disk } from '../files/disk';
import { folderOfConfigAbove, repositoryAround } from '../files/enclosing';
import type { Repository } from '../files/repository';
import { isError } from '../format/diagnostic';
import { listed } from '../model/words';
import { SolverThread } from '../planning/thread/solver-thread';
import type { Project } from '../project/project';
import { scan } from '../project/scan';
import { SectionIndex } from '../project/section-index';
import { Workspace } from '../project/workspace';
import { commandIn, nameOfFolder, openDisk } from './locate';
import type { OpenFlags, SolveFlags } from './options';
import { warn, warnOf } from './output';
import { describePreview, openPreview } from './preview';
import { withFlags } from './solve-flags';

export { openDisk };

export const thread = new SolverThread();

/** The folder that a command works in. */
export interface Opened {
  readonly dir: string;
  readonly disk: Disk;
  readonly repository: Repository;
  readonly pages: Pages;
  /** Set where nothing is declared, and the projects are those that `init` would declare. */
  readonly preview?: Preview;
}

export type OpenProject = CheckedProject & Opened;

const hasSections = ({ sad }: Project) => sad.sections.length > 0;

/** Every SAD in a folder, checked against the code; at least one. */
export async function openProjects(
  typedDir: string | undefined,
  flags: OpenFlags = {},
): Promise<Opened & { projects: CheckedProject[] }> {
  const dir = typedDir ?? '.';
  const disk = await openDisk(dir);
  const declared = new Workspace(disk);
  const found = await scan(declared);
  const above = typedDir === undefined && found.length === 0 && (await folderOfConfigAbove());
  if (above) {
    if (!flags.json) warn(`Using the SAD in ${nameOfFolder(above)}\n`);
    return openProjects(above, flags);
  }

  const repository = await repositoryAround(disk);
  const codeBase = new CodeBase(repository);
  const isUndeclared = !found.some((project) => hasSections(project) || project.diagnostics.some(isError));
  const previewed =
    flags.preview && isUndeclared ? await openPreview(declared, codeBase, flags.docs) : undefined;
  const { preview, workspace = declared } = previewed ?? {};
  if (preview && !flags.json) warn(describePreview(dir, preview, flags.docs));
  const scanned = preview ? await scan(workspace) : found;
  if (scanned.length === 0) throw nothingDeclared(dir);

  const pages = await Pages.of(workspace);
  const projects: CheckedProject[] = [];
  for (const project of scanned) {
    const checked = await codeBase.check(pages, project);
    const name = nameOfProject(resolve(dir), repository, project);
    projects.push({ ...checked, sad: { ...checked.sad, name, ...(preview && { preview: true }) } });
  }
  return { dir, disk, repository, pages, preview, projects };
}

/** "shop", or "shop/docs" for a SAD below the repository's top. */
function nameOfProject(dir: string, { folder }: Repository, { sad }: Project): string {
  const top = resolve(dir, ...folder.split('/').map((name) => name && '..'));
  return [basename(top), folder, sad.root].filter(Boolean).join('/');
}

const nothingDeclared = (dir: string) =>
  new UserError(
    `No sections are declared in ${nameOfFolder(dir)}. Add --preview to plan its documents as they are, or declare them with: ${commandIn(dir, 'init')}`,
  );

/** The SAD of the folder itself, or else the only one below it. */
export async function openProject(typedDir: string | undefined, flags?: OpenFlags): Promise<OpenProject> {
  const { projects, ...opened } = await openProjects(typedDir, flags);
  const { dir } = opened;
  const filled = projects.filter(hasSections);
  if (filled.length === 0) {
    const diagnostics = projects.flatMap((project) => project.diagnostics);
    warnOf(diagnostics);
    throw diagnostics.length > 0
      ? new UserError('There is nothing to plan until that is put right.')
      : nothingDeclared(dir);
  }
  const [first, ...others] = filled;
  const folders = (some: readonly Project[]) =>
    listed(
      some.map(({ sad }) => join(dir, sad.root)),
      20,
    );
  if (others.length > 0 && first.sad.root !== '') {
    throw new UserError(
      `There are several SADs in ${nameOfFolder(dir)}, each planned alone. Name one: ${folders(filled)}.`,
    );
  }
  if (others.length > 0) warn(`Other SADs, each planned alone: ${folders(others)}.`);
  return { ...first, ...opened };
}

/** Like `openProject`, for a command that will solve: its SAD has the budget and floors of the flags. */
export async function openForPlanning(
  dir: string | undefined,
  flags: SolveFlags,
  { needsBudget = true } = {},
): Promise<OpenProject> {
  thread.warmUp();
  const project = await openProject(dir, flags);
  const sad = withFlags(project.sad, flags);
  if (sad.budget !== undefined || !needsBudget) return { ...project, sad };
  warnOf(project.diagnostics);
  throw new UserError('No budget is set. Add --budget 24, or a line such as "budget: 24" to sad.yaml.');
}

/** Takes what `dependsOn` takes: an id, a path or a unique file name. */
export function findId({ sad, sources }: Project, typed: string): string {
  const index = new SectionIndex(sad.root);
  for (const [id, { declaration }] of sources) index.add(id, declaration);
  const found = index.resolve(typed.normalize('NFC'), '');
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new UserError(`"${typed}" could be ${listed(found)}. Use the id of the one that you mean.`);
  throw new UserError(
    `Unknown section "${typed}". ${didYouMean(closest(typed, index.ids), '"sad-planner status" lists the ids.')}`,
  );
}
