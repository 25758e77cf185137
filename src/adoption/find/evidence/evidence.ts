import type { Project } from '../../../project/project';
import type { Candidate, Search } from '../candidate';

export interface Circumstances extends Search {
  /** The SADs that are declared already. */
  readonly projects: readonly Project[];
}

/** One kind of reason to take some documents for the SAD rather than others. */
export interface Evidence {
  /** Ends the sentence "It was chosen because …". */
  readonly because: string;
  /** The higher, the likelier. */
  score(candidate: Candidate, circumstances: Circumstances): number | boolean | Promise<number | boolean>;
  /** The lowest score that stays in the running beside the best. Default: the best itself. */
  readonly leastBeside?: (best: number) => number;
}
