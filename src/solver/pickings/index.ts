import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { Package } from '../package';
import { breadthFirst } from './breadth-first';
import { finish } from './finish';
import { greedyValue } from './greedy-value';
import { topDown } from './top-down';

const PICKINGS = { bf: breadthFirst, gv: greedyValue, td: topDown };

/** Runs one of the paper's three algorithms, then the step that they share. */
export function pick(name: keyof typeof PICKINGS, catalogue: Catalogue, control: Control): Package {
  const picked = finish(PICKINGS[name](catalogue, control));
  // Prerequisites with negative scores can make a package worse than none.
  return picked.score < 0 ? finish(new Package(catalogue)) : picked;
}
