import { UserError } from '../common/user-error';
import { folderOfConfigAbove } from '../files/enclosing';
import { assertFolder, nameOfFolder } from '../pipeline/locate';
import {
  openFolder,
  nothingDeclared,
  onlyProjectIn,
  foldersOf,
  type OpenFolder,
  type OpenProject,
} from '../pipeline/open';
import { SolverThread } from '../planning/thread/solver-thread';
import { hasSections } from '../project/project';
import type { OpenFlags, SolveFlags } from './options';
import { warn, warnOf } from './output';
import { describePreview } from './preview';
import { withFlags } from './solve-flags';

export const thread = new SolverThread();

/** Every SAD in a folder, checked against the code; at least one. */
export async function openProjects(typedDir: string | undefined, flags: OpenFlags = {}): Promise<OpenFolder> {
  const dir = typedDir ?? '.';
  await assertFolder(dir);
  const above = typedDir === undefined && (await folderOfConfigAbove());
  if (above && (await openFolder(dir, { history: false })).projects.length === 0) {
    if (!flags.json) warn(`Using the SAD in ${nameOfFolder(above)}\n`);
    return openProjects(above, flags);
  }
  const folder = await openFolder(typedDir, flags);
  if (folder.preview && !flags.json) warn(describePreview(dir, folder.preview, flags.docs));
  if (folder.projects.length === 0) throw nothingDeclared(dir);
  return folder;
}

export async function openProject(typedDir: string | undefined, flags?: OpenFlags): Promise<OpenProject> {
  const project = onlyProjectIn(await openProjects(typedDir, flags));
  const others = project.projects.filter(hasSections).slice(1);
  if (others.length > 0) warn(`Other SADs, each planned alone: ${foldersOf(project.dir, others)}.`);
  return project;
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
