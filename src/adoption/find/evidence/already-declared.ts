import { projectAround, type Project } from '../../../project/project';
import { filesOf, ORIGINS, type Candidate } from '../candidate';
import type { Evidence } from './evidence';

export function isPartlyDeclared(candidate: Candidate, projects: readonly Project[]): boolean {
  const files = filesOf(candidate);
  return projectAround(projects, candidate.folder)?.sad.sections.some(({ file }) => files.has(file)) ?? false;
}

export const alreadyDeclared: Evidence = {
  because: ORIGINS.declaration,
  score: (candidate, { projects }) => isPartlyDeclared(candidate, projects),
};
