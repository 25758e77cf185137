import { worthAt, type Cuts, type Vertex } from './cuts';
import { Mixture, type MixturePart } from './mixture';

/** A search for the prices that give the least bound. It returns the relaxation's solution, as a mixture of vertices. */
export type PriceSearch = (cuts: Cuts, goal: Goal) => readonly MixturePart[];

export interface Goal {
  /** Prices that were best for a similar program. */
  readonly guess?: readonly number[];
  /** Whether to settle for this bound. */
  readonly isDone: (bound: number) => boolean;
}

const MAX_ROUNDS = 60;
/** The first step away from a guess, as a share of it. */
const FIRST_STEP = 0.02;

const isNoBetter = (next: number, known: number, scale: number) =>
  next - known <= 1e-11 * (1 + Math.abs(scale));

/** For the budget alone. The next price is where the best choices over and under it are worth the same. */
export const findPrice: PriceSearch = (cuts, { guess: [guess] = [0], isDone }) => {
  let under = cuts.empty;
  let over: Vertex | undefined;
  let [price, step] = [guess, FIRST_STEP * guess || Infinity];
  for (let round = 0; round < MAX_ROUNDS; round++, step *= 4) {
    const vertex = cuts.bestAt([price]);
    const bound = worthAt(vertex, cuts.prices);
    const isOver = vertex.excess[0] > 0;
    if (
      over &&
      price === slopeBetween(under, over) &&
      isNoBetter(bound, worthAt(under, cuts.prices), over.gain)
    )
      break;
    if (isOver) over = vertex;
    else under = vertex;
    if (isDone(bound) || (!over && price === 0)) break;
    const aim = over ? slopeBetween(under, over) : 0;
    price = Math.min(Math.max(aim, price - step), price + step);
  }
  if (!over) return [{ vertex: under, share: 1 }];
  const share = over.excess[0] / (over.excess[0] - under.excess[0]);
  return [
    { vertex: under, share },
    { vertex: over, share: 1 - share },
  ];
};

const slopeBetween = (under: Vertex, over: Vertex) =>
  Math.max(0, (over.gain - under.gain) / (over.excess[0] - under.excess[0]));

const sizeOf = (amounts: readonly number[]) =>
  amounts.reduce((all, amount) => all + Math.abs(amount), 0) || 1;

/** Beyond this many times the going rate, a price would drown the gains in rounding. */
const MAX_MARKUP = 1e5;

/**
 * For the budget and floors. The next prices are those of the best mixture of the vertices so far. They are
 * held in a box, or they would swing wildly, and the box grows whenever it is all that holds them.
 */
export const findPrices: PriceSearch = (cuts, { guess, isDone }) => {
  const units = cuts.limits.map(({ amounts }) => sizeOf(amounts));
  const allGain = sizeOf(cuts.program.gain);
  const rates = units.map((unit) => allGain / unit);
  let vertex = cuts.bestAt(guess ?? rates.map((rate, limit) => (limit === 0 ? rate : 0)));
  const mixture = new Mixture(vertex, units);
  let step = guess ? FIRST_STEP : 0.5;
  const centreBox = () =>
    mixture.confine(
      cuts.prices,
      rates.map((rate, i) => step * Math.max(rate, cuts.prices[i])),
    );
  centreBox();
  for (let round = 0; round < MAX_ROUNDS * rates.length && !isDone(worthAt(vertex, cuts.prices)); round++) {
    const { prices, isConfined } = mixture.optimise();
    vertex = cuts.bestAt(prices);
    if (!isNoBetter(worthAt(vertex, prices), mixture.worthAt(prices), allGain)) mixture.add(vertex);
    else if (!isConfined || prices.some((price, i) => price > MAX_MARKUP * rates[i])) break;
    else {
      step = Math.min(4 * step, 8);
      centreBox();
    }
  }
  return mixture.parts;
};
