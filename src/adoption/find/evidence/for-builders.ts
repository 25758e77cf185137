import { beginsWith } from '../../../content/vocabulary';
import type { Candidate } from '../candidate';
import { NAMING } from '../naming';
import type { Evidence } from './evidence';

const FOR_AGENTS = /(^|\/)(skills?|prompts?|memory[-_]bank|chatmodes|_?bmad[^/]*)(\/|$)/i;

const isInManual = ({ folder, origin }: Candidate) =>
  origin !== 'template' && folder.split('/').some((name) => beginsWith('manual', name));

/** Prompts for agents, and pages for users that only touch on the architecture, are never taken unasked. */
export const isForOthers = (candidate: Candidate): boolean =>
  FOR_AGENTS.test(candidate.folder) || (isInManual(candidate) && candidate.naming < NAMING.likely);

export const forBuilders: Evidence = {
  because: 'the others are written for users or for agents',
  score: (candidate) => (isForOthers(candidate) ? 0 : isInManual(candidate) ? 1 : 2),
};
