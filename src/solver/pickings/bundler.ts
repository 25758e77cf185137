import type { Catalogue, Need } from '../catalogue';
import type { Package } from '../package';

/** Works out the set of an item and all that it requires, beyond what a package already holds. */
export class Bundler {
  private readonly sortedOptions: (readonly number[] | undefined)[];
  private readonly fullCost: Float64Array;
  // Marks carry the number of the bundle that set them, so nothing is cleared between bundles.
  private round = 0;
  private readonly included: Int32Array;
  private readonly rejected: Int32Array;
  private readonly holders: Int32Array;

  constructor(private readonly catalogue: Catalogue) {
    this.fullCost = costsWithPrerequisites(catalogue);
    this.sortedOptions = new Array<undefined>(catalogue.needCount);
    this.included = new Int32Array(catalogue.size);
    this.rejected = new Int32Array(catalogue.size);
    this.holders = new Int32Array(catalogue.groups.length).fill(-1);
  }

  /**
   * The items to add to `base` for `root`, or nothing if they clash or do not fit.
   * An any-of entry is met by an item of `preferred` if it can be, else in the cheapest way.
   */
  bundle(root: number, base: Package, preferred?: Package): number[] | undefined {
    const { cost, needsOf, meets, groupsOf } = this.catalogue;
    if (base.rivalOf(root) !== undefined) return undefined;
    const round = ++this.round;
    const isIncluded = (item: number) => this.included[item] === round;
    const items: number[] = [];
    const open: Need[] = [];
    let room = base.room;

    const include = (item: number) => {
      for (const group of groupsOf[item]) {
        const rival = this.holders[group];
        if (rival >= 0 && isIncluded(rival)) {
          // One need wants more than another did: give up the earlier choice and meet its needs anew.
          this.included[rival] = 0;
          this.rejected[rival] = round;
          room += cost[rival];
          for (const need of meets[rival]) if (isIncluded(need.owner)) open.push(need);
        }
        this.holders[group] = item;
      }
      this.included[item] = round;
      room -= cost[item];
      items.push(item);
      for (const need of needsOf[item]) open.push(need);
    };
    const isUsable = (item: number) => this.rejected[item] !== round && base.rivalOf(item) === undefined;

    include(root);
    for (let need = open.pop(); need && room >= 0; need = open.pop()) {
      if (!isIncluded(need.owner) || base.isMet(need) || need.options.some(isIncluded)) continue;
      const choice =
        (preferred && need.options.find((item) => preferred.has(item) && isUsable(item))) ??
        this.cheapestFirst(need).find(isUsable);
      if (choice === undefined) return undefined;
      include(choice);
    }
    return room >= 0 && isIncluded(root) ? items.filter(isIncluded) : undefined;
  }

  cheapestFirst(need: Need): readonly number[] {
    return (this.sortedOptions[need.index] ??= need.options.toSorted(
      (a, b) => this.fullCost[a] - this.fullCost[b] || this.catalogue.breakTie(a, b),
    ));
  }
}

/** Ranks the ways to meet a need. A prerequisite reached by two paths counts twice, and a cycle once. */
function costsWithPrerequisites({ size, cost, needsOf }: Catalogue): Float64Array {
  const total = new Float64Array(size);
  const visits = new Uint8Array(size);
  const stack = Array.from({ length: size }, (_, item) => item);
  for (let item = stack.pop(); item !== undefined; item = stack.pop()) {
    if (item < 0) {
      total[~item] = needsOf[~item].reduce(
        (own, need) => own + need.options.reduce((least, option) => Math.min(least, total[option]), Infinity),
        cost[~item],
      );
    } else if (!visits[item]) {
      visits[item] = 1;
      stack.push(~item);
      for (const need of needsOf[item]) for (const option of need.options) stack.push(option);
    }
  }
  return total;
}
