import { createHash } from 'node:crypto';
import { HALVES, KINDS, type Case, type Half, type Kind, type Repository } from '../cases';

const MOST = 15;
const MOST_OF_A_KIND = 7;
/** What one commit repairs is mostly found or missed together. */
const MOST_OF_A_KIND_IN_A_COMMIT = 3;

const hashOf = ({ commit, text }: Case) => createHash('sha1').update(`${commit} ${text}`).digest('hex');

/** The kinds take turns, each in the order of a hash, and from as many commits as there are. */
export function chooseCases(mined: readonly Case[]): Case[] {
  // A repair that was made on two branches, or on two pages, counts once.
  const distinct = mined.filter(
    (each) =>
      each ===
      mined.find(
        ({ kind, target, text }) => kind === each.kind && (target ?? text) === (each.target ?? each.text),
      ),
  );
  const queues = KINDS.map((kind) => {
    const shuffled = distinct
      .filter((each) => each.kind === kind)
      .sort((a, b) => (hashOf(a) < hashOf(b) ? -1 : 1));
    const turnOf = (one: Case) => shuffled.filter(({ commit }) => commit === one.commit).indexOf(one);
    return shuffled
      .filter((each) => turnOf(each) < MOST_OF_A_KIND_IN_A_COMMIT)
      .sort((a, b) => turnOf(a) - turnOf(b));
  });
  const inTurn = Array.from({ length: MOST_OF_A_KIND }, (_, at) =>
    queues.flatMap((queue) => queue[at] ?? []),
  );
  const chosen = inTurn.flat().slice(0, MOST);
  return distinct.filter((each) => chosen.includes(each));
}

export type Candidate = Omit<Repository, 'half'> & { readonly half?: Half };

const countOf = (repositories: readonly Candidate[], kind: Kind) =>
  repositories.flatMap(({ cases }) => cases).filter((each) => each.kind === kind).length;

/** Each repository that has no half yet, largest first, joins the half that leaves the two most alike. */
export function splitInHalves(candidates: readonly Candidate[]): Repository[] {
  const placed = candidates.filter((each): each is Repository => each.half !== undefined);
  function imbalanceWith(repository: Repository): number {
    const [one, other] = HALVES.map((half) => [...placed, repository].filter((each) => each.half === half));
    const gaps = [
      one.length - other.length,
      ...KINDS.map((kind) => countOf(one, kind) - countOf(other, kind)),
    ];
    return Math.hypot(...gaps);
  }
  const byName = (a: Candidate, b: Candidate) => a.name.localeCompare(b.name, 'en');
  const open = candidates.filter(({ half }) => half === undefined);
  for (const candidate of open.sort((a, b) => b.cases.length - a.cases.length || byName(a, b))) {
    const choices = HALVES.map((half) => ({ ...candidate, half }));
    placed.push(choices.sort((a, b) => imbalanceWith(a) - imbalanceWith(b))[0]);
  }
  return placed.sort(byName);
}
