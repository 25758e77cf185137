/** Differences below this share of a value are rounding noise. */
const NOISE = 1e-12;

export const noiseOf = (value: number): number => NOISE * Math.abs(value);

/** Whether a cost is within a budget, so that 0.1 + 0.2 fits 0.3. */
export const fits = (cost: number, budget: number): boolean => cost <= budget + noiseOf(budget);

export const exceeds = (a: number, b: number): boolean => a - b > noiseOf(a) + noiseOf(b);

/** Removes rounding noise from a figure that people or programs will read. */
export const tidy = (value: number): number =>
  // Whole numbers skip the slow printing. Adding 0 turns -0 into 0, as printing does.
  (value | 0) === value ? value + 0 : Number(value.toPrecision(13));

/** Adds with Kahan's compensation, so that long sums of decimals stay within the noise. */
export function sum<T>(values: Iterable<T>, valueOf: (value: T) => number): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const term = valueOf(value) - lost;
    const next = total + term;
    lost = next - total - term;
    total = next;
  }
  return total;
}

const MAX_DENOMINATOR = 1e6;
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const isWhole = (value: number) => Math.abs(value - Math.round(value)) <= 16 * noiseOf(value);

/** The largest number of which all values are whole multiples, if there is a practical one. */
export function commonUnit(values: Iterable<number>): number | undefined {
  const distinct = [...new Set(values)].map(Math.abs);
  let denominator = 1;
  for (const value of distinct) {
    denominator *= denominatorOf(value * denominator);
    if (denominator > MAX_DENOMINATOR || value * denominator > 1e9) return undefined;
  }
  return (distinct.reduce((unit, value) => gcd(unit, Math.round(value * denominator)), 0) || 1) / denominator;
}

/** Walks the continued fraction until it matches the value. */
function denominatorOf(value: number): number {
  let [previous, current, rest] = [0, 1, value];
  while (!isWhole(value * current) && current <= MAX_DENOMINATOR) {
    rest = 1 / (rest - Math.floor(rest));
    [previous, current] = [current, Math.floor(rest) * current + previous];
  }
  return current;
}
