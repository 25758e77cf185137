import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Disk } from '../files/disk';
import { closest, didYouMean } from '../common/names';
import type { Project } from '../project/project';
import { scan } from '../project/scan';
import { SectionIndex } from '../project/section-index';
import { Workspace } from '../project/workspace';
import { UserError } from '../common/user-error';
import { listed } from '../model/words';
import { SolverThread } from '../planning/solver-thread';
import { warn, warnOf } from './output';
import type { SolveFlags } from './options';

export const thread = new SolverThread();

export async function openDisk(dir: string): Promise<Disk> {
  const stats = await stat(dir).catch(() => undefined);
  if (stats?.isDirectory()) return new Disk(resolve(dir));
  throw new UserError(
    `${dir} ${stats ? 'is a file' : 'does not exist'}. Give the folder that holds the documents.`,
  );
}

/** Every SAD in a folder; at least one. */
export async function openProjects(dir: string): Promise<{ disk: Disk; projects: Project[] }> {
  const disk = await openDisk(dir);
  const projects = await scan(new Workspace(disk));
  if (projects.length === 0) throw nothingDeclared(dir);
  return { disk, projects };
}

const nothingDeclared = (dir: string) =>
  new UserError(
    `No sections are declared in ${dir}. Run "sad-planner init ${dir}" to declare the documents there.`,
  );

/** The SAD of the folder itself, or else the only one below it. */
export async function openProject(dir: string): Promise<Project & { disk: Disk }> {
  const { disk, projects } = await openProjects(dir);
  const filled = projects.filter(({ sad }) => sad.sections.length > 0);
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
    throw new UserError(`${dir} holds several SADs, each planned alone. Name one: ${folders(filled)}.`);
  }
  if (others.length > 0) warn(`Other SADs, each planned alone: ${folders(others)}.`);
  return { ...first, disk };
}

/** Like `openProject`, for a command that will solve. */
export async function openForPlanning(dir: string, { budget }: SolveFlags): ReturnType<typeof openProject> {
  thread.warmUp();
  const project = await openProject(dir);
  if ((budget ?? project.sad.budget) !== undefined) return project;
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
