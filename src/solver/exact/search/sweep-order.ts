import type { Constraint } from '../program';

/** One variable's turn in a sweep. */
export interface Turn {
  readonly variable: number;
  /** The constraints whose last variable this is. */
  readonly closing: readonly number[];
  /** The bits that still matter afterwards. */
  readonly keep: number;
}

/**
 * Orders the variables so that few are on the frontier at once: decided, but sharing a constraint with one
 * that is not. Each holds a bit while it is there. Returns nothing if the frontier outgrows `width`.
 */
export function sweepOrder(
  size: number,
  constraints: readonly Constraint[],
  width: number,
): { turns: Turn[]; bitOf: Int32Array } | undefined {
  const constraintsOf = Array.from({ length: size }, (): number[] => []);
  constraints.forEach((row, index) =>
    row.variables.forEach((variable) => constraintsOf[variable].push(index)),
  );
  const undecided = constraints.map((row) => row.variables.length);
  const open = constraintsOf.map((list) => list.length);
  const bitOf = new Int32Array(size);
  const turns: Turn[] = [];
  // Undecided variables beside the frontier, each with the turn at which it last got a decided neighbour.
  const candidates = new Map<number, number>();
  let inUse = 0;

  const growthFrom = (variable: number) => {
    let growth = 0;
    for (const index of constraintsOf[variable]) {
      if (undecided[index] > 1) growth += 1;
      else
        for (const other of constraints[index].variables) if (other !== variable) growth -= 4 / open[other];
    }
    return growth;
  };
  const bestCandidate = () => {
    let best: number | undefined;
    let least = Infinity;
    for (const [variable, since] of candidates) {
      const growth = growthFrom(variable) + since / (4 * size);
      if (growth < least) [best, least] = [variable, growth];
    }
    return best;
  };

  for (const start of open.map((_, variable) => variable).sort((a, b) => open[a] - open[b])) {
    for (
      let variable = bitOf[start] ? undefined : start;
      variable !== undefined;
      variable = bestCandidate()
    ) {
      const bit = ~inUse & (inUse + 1);
      if (bit >= 2 ** width || candidates.size > 10 * width) return undefined;
      bitOf[variable] = bit;
      if (open[variable] > 0) inUse |= bit;
      candidates.delete(variable);
      const closing = constraintsOf[variable].filter((index) => --undecided[index] === 0);
      for (const index of constraintsOf[variable]) {
        for (const other of constraints[index].variables) {
          if (!bitOf[other]) candidates.set(other, turns.length);
          else if (undecided[index] === 0 && --open[other] === 0) inUse &= ~bitOf[other];
        }
      }
      turns.push({ variable, closing, keep: inUse });
    }
  }
  return { turns, bitOf };
}
