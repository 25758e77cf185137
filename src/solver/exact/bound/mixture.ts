import { total } from '../program';
import { worthAt, type Vertex } from './cuts';

export interface MixturePart {
  readonly vertex: Vertex;
  readonly share: number;
}

interface Column {
  value: number;
  /** One for each limit, and a last one that makes the shares add up to 1. */
  readonly entries: readonly number[];
  readonly vertex?: Vertex;
}

const MAX_PIVOTS = 50;
const TINY = 1e-11;

/**
 * The best mixture of some vertices, by the simplex method on one row per limit. What a mixture leaves of a
 * limit is sold at that limit's lowest price, and what it overdraws is bought at the highest.
 * Any prices give a true bound, so rounding here can only weaken one.
 */
export class Mixture {
  private readonly sales: Column[];
  private readonly purchases: Column[];
  private readonly columns: Column[];
  private readonly basis: Column[];
  /** The inverse of the basis, by row. Its last column holds the amounts of the basic columns. */
  private readonly inverse: number[][];

  /** `units` are typical amounts of the limits. Counting in them keeps rows of very different sizes comparable. */
  constructor(
    first: Vertex,
    private readonly units: readonly number[],
  ) {
    const last = first.excess.length;
    const unit = (row: number, sign: number) => [...first.excess, 0].map((_, i) => (i === row ? sign : 0));
    this.sales = first.excess.map((_, row) => ({ value: 0, entries: unit(row, 1) }));
    this.purchases = first.excess.map((_, row) => ({ value: 0, entries: unit(row, -1) }));
    this.columns = [...this.sales, ...this.purchases];
    this.basis = first.excess.map((excess, row) => (excess > 0 ? this.purchases : this.sales)[row]);
    this.inverse = first.excess.map((excess, row) =>
      unit(row, excess > 0 ? -1 : 1).with(last, Math.abs(excess) / units[row]),
    );
    this.basis.push(this.add(first));
    this.inverse.push(unit(last, 1));
  }

  get parts(): MixturePart[] {
    return this.basis.flatMap(({ vertex }, row) => (vertex ? [{ vertex, share: this.amountAt(row) }] : []));
  }

  add(vertex: Vertex): Column {
    const column = {
      value: vertex.gain,
      entries: [...vertex.excess.map((excess, row) => excess / this.units[row]), 1],
      vertex,
    };
    this.columns.push(column);
    return column;
  }

  /** The most that any of the vertices is worth at these prices. */
  worthAt(prices: readonly number[]): number {
    let most = -Infinity;
    for (const { vertex } of this.columns) if (vertex) most = Math.max(most, worthAt(vertex, prices));
    return most;
  }

  /** Holds each price within its radius of the centre. */
  confine(centre: readonly number[], radii: readonly number[]): void {
    centre.forEach((price, row) => {
      this.sales[row].value = Math.max(0, price - radii[row]) * this.units[row];
      this.purchases[row].value = -(price + radii[row]) * this.units[row];
    });
  }

  /** The prices at which no vertex is worth more than the best mixture, and whether the box holds one of them. */
  optimise(): { prices: number[]; isConfined: boolean } {
    let duals = this.duals();
    for (let pivots = 0; pivots < MAX_PIVOTS && this.improve(duals); pivots++) duals = this.duals();
    return {
      prices: duals.slice(0, -1).map((dual, row) => Math.max(0, dual) / this.units[row]),
      isConfined: this.basis.some(
        ({ vertex, value }, row) => !vertex && value !== 0 && this.amountAt(row) > TINY,
      ),
    };
  }

  private amountAt(row: number): number {
    return this.inverse[row][this.basis.length - 1];
  }

  private duals(): number[] {
    const { basis, inverse } = this;
    return basis.map((_, i) => {
      let dual = 0;
      for (let row = 0; row < basis.length; row++) dual += basis[row].value * inverse[row][i];
      return dual;
    });
  }

  /** Brings the most promising column into the basis, if there is one. */
  private improve(duals: readonly number[]): boolean {
    let entering: Column | undefined;
    let most = TINY * duals.reduce((all, dual) => all + Math.abs(dual), 0);
    for (const column of this.columns) {
      const profit = column.value - total(duals, column.entries);
      if (profit > most && !this.basis.includes(column)) [entering, most] = [column, profit];
    }
    return entering !== undefined && this.pivot(entering);
  }

  private pivot(entering: Column): boolean {
    const { inverse } = this;
    const direction = inverse.map((row) => total(row, entering.entries));
    let [leaving, least] = [-1, Infinity];
    for (let row = 0; row < direction.length; row++) {
      const ratio = Math.max(0, this.amountAt(row)) / direction[row];
      if (direction[row] > 1e-9 && ratio < least) [leaving, least] = [row, ratio];
    }
    if (leaving < 0) return false;
    const pivotRow = inverse[leaving];
    for (let i = 0; i < pivotRow.length; i++) pivotRow[i] /= direction[leaving];
    inverse.forEach((row, at) => {
      for (let i = 0; at !== leaving && i < row.length; i++) row[i] -= direction[at] * pivotRow[i];
    });
    this.basis[leaving] = entering;
    return true;
  }
}
