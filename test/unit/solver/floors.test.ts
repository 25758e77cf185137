import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Catalogue } from '../../../src/solver/catalogue';
import { UNLIMITED } from '../../../src/solver/control';
import { auto } from '../../../src/solver/exact/auto';
import { search } from '../../../src/solver/search';
import { violations } from '../../../src/solver/validity';
import { near, problems } from '../../support/brute-force';
import { property } from '../../support/property';

const item = (id, score, cost, ...shares) => ({ id, score, cost, shares });
const total = (items, amountOf) => items.reduce((all, each) => all + amountOf(each), 0);

/** Tries every package. Returns nothing if none meets the floors. */
function bestWithFloors({ budget, items, incompatible, floors }) {
  let best;
  for (let mask = 0; mask < 2 ** items.length; mask++) {
    const chosen = items.filter((_, i) => mask & (1 << i));
    const has = (id) => chosen.some((each) => each.id === id);
    const [score, cost] = [total(chosen, (each) => each.score), total(chosen, (each) => each.cost)];
    const isBetter = !best || score > best.score + 1e-9 || (score > best.score - 1e-9 && cost < best.cost);
    if (
      isBetter &&
      cost <= budget + 1e-9 &&
      floors.every((floor, k) => total(chosen, (each) => each.shares[k]) >= floor - 1e-9) &&
      chosen.every(({ requires }) => requires.every((entry) => [entry].flat().some(has))) &&
      incompatible.every((group) => group.filter(has).length <= 1)
    )
      best = { score, cost };
  }
  return best;
}

const share = fc.constantFrom(-1, -0.1, 0, 0, 0.1, 0.2, 1 / 3, 1, 2, Math.SQRT2);
const withFloors = fc
  .record({
    problem: problems,
    floors: fc.array(fc.constantFrom(-0.5, 0, 0.1, 0.3, 1, Math.SQRT2, 2), { minLength: 1, maxLength: 3 }),
    shares: fc.array(fc.tuple(share, share, share), { minLength: 10, maxLength: 10 }),
    isScored: fc.constantFrom(true, true, true, false),
  })
  .map(({ problem, floors, shares, isScored }) => ({
    ...problem,
    floors,
    items: problem.items.map((each, i) => ({ ...each, score: isScored ? each.score : 0, shares: shares[i] })),
  }));

describe('Floors', () => {
  it('are checked, with room for rounding', () => {
    const items = [item('a', 1, 1, 0.1), item('b', 1, 1, 0.7)];
    assert.deepEqual(violations({ budget: 2, items, floors: [0.8] }, ['a', 'b']), []);
    assert.match(violations({ budget: 2, items, floors: [0.8] }, ['b']).join(), /under the floor/);
  });

  it('bring in an item that loses score', async () => {
    const items = [item('prize', 9, 2, 0), item('duty', -1, 1, 1), item('small', 2, 1, 0)];
    const { items: chosen, optimal } = await search({ budget: 2, items, floors: [1] }, 'auto');
    assert.deepEqual([chosen, optimal], [['duty', 'small'], true]);
  });

  it('are reported as unmet by a Pickings solver that misses them', async () => {
    const problem = { budget: 1, items: [item('prize', 9, 1, 0), item('duty', 1, 1, 1)], floors: [1] };
    const { items, floorsUnmet, optimal } = await search(problem, 'bf');
    assert.deepEqual([items, floorsUnmet, optimal], [[], true, false]);
  });

  for (const [name, solve, runs] of [
    ['by its own search', (problem, control) => search(problem, 'auto', control), 600],
    [
      'through HiGHS',
      (problem, control) => auto(new Catalogue(problem), control, { sweeping: 0, branching: 0 }),
      200,
    ],
  ]) {
    property(`give what brute force gives, ${name}`, runs, withFloors, async (problem) => {
      const report = ({ items }) => assert.deepEqual(violations(problem, items), []);
      const solution = await solve(problem, { ...UNLIMITED, report });
      const best = bestWithFloors(problem);
      assert.deepEqual([solution.optimal, solution.floorsUnmet ?? false], [true, !best]);
      if (!best) return assert.deepEqual(solution.items, []);
      report(solution);
      near(solution.score, best.score);
      near(solution.cost, best.cost);
    });
  }
});
