import { ORIGINS, type Candidate } from './candidate';
import { aboutTheWhole } from './evidence/about-the-whole';
import { alreadyDeclared } from './evidence/already-declared';
import { askedFor } from './evidence/asked-for';
import { bestNamed } from './evidence/best-named';
import type { Circumstances, Evidence } from './evidence/evidence';
import { forBuilders } from './evidence/for-builders';
import { inForce } from './evidence/in-force';
import { inMainLanguage } from './evidence/in-main-language';
import { moreThanDecisions } from './evidence/more-than-decisions';
import { mostChapters } from './evidence/most-chapters';
import { mostWritten } from './evidence/most-written';
import { nearestTheTop } from './evidence/nearest-the-top';
import { written } from './evidence/written';

/** Strongest evidence first. Each narrows the candidates, until one is left. */
const EVIDENCE: readonly Evidence[] = [
  askedFor,
  alreadyDeclared,
  forBuilders,
  inMainLanguage,
  written,
  inForce,
  mostChapters,
  aboutTheWhole,
  moreThanDecisions,
  bestNamed,
  mostWritten,
  nearestTheTop,
];

export interface Verdict {
  /** Likeliest first. */
  readonly candidates: readonly Candidate[];
  /** Those that no evidence tells apart: one, unless there is a tie. */
  readonly favourites: readonly Candidate[];
  /** Ends the sentence "It was chosen because …". */
  readonly decidedBy: string;
}

export async function choose(all: readonly Candidate[], circumstances: Circumstances): Promise<Verdict> {
  let favourites = all;
  let beaten: Candidate[] = [];
  let decidedBy: string = ORIGINS[all[0].origin];
  for (const evidence of EVIDENCE) {
    if (favourites.length === 1) break;
    const kept = await narrow(favourites, evidence, circumstances);
    if (kept.length < favourites.length) decidedBy = evidence.because;
    beaten = [...favourites.filter((each) => !kept.includes(each)), ...beaten];
    favourites = kept;
  }
  if (favourites.length > 1) decidedBy = 'it is the first of several that are equally likely';
  return { candidates: [...favourites, ...beaten], favourites, decidedBy };
}

async function narrow(
  candidates: readonly Candidate[],
  evidence: Evidence,
  circumstances: Circumstances,
): Promise<Candidate[]> {
  const scores: number[] = [];
  for (const candidate of candidates) {
    circumstances.signal?.throwIfAborted();
    scores.push(Number(await evidence.score(candidate, circumstances)));
  }
  const best = Math.max(...scores);
  const least = evidence.leastBeside?.(best) ?? best;
  return candidates.filter((_, i) => scores[i] >= least);
}
