import assert from 'node:assert/strict';
import { generateSad, SHAPES } from '../../../bench/generate';
import { toProblem } from '../../../src/model/items';
import { Catalogue } from '../../../src/solver/catalogue';
import { UNLIMITED } from '../../../src/solver/control';
import { auto } from '../../../src/solver/exact/auto';
import { breadthFirst } from '../../../src/solver/pickings/breadth-first';
import { greedyValue } from '../../../src/solver/pickings/greedy-value';
import { topDown } from '../../../src/solver/pickings/top-down';
import { search } from '../../../src/solver/search';
import { violations } from '../../../src/solver/validity';
import { bestPackage, near, problems } from '../../support/brute-force';
import { solveHere } from '../../support/memory';
import { property } from '../../support/property';

const PICKINGS = ['bf', 'gv', 'td'];
const item = (id, score, cost, ...requires) => ({ id, score, cost, requires });
const withHighsOnly = (problem) => auto(new Catalogue(problem), UNLIMITED, { sweeping: 0, branching: 0 });

function idsFrom(algorithm, budget, items, incompatible = []) {
  const catalogue = new Catalogue({ budget, items, incompatible });
  return algorithm(catalogue, UNLIMITED)
    .items.map((i) => catalogue.ids[i])
    .sort();
}

describe('The validity check', () => {
  const problem = {
    budget: 3,
    items: [item('a', 1, 2), item('b', 1, 2), item('c', 1, 0, ['a', 'b']), item('d', 1, 0)],
    incompatible: [['a', 'd']],
  };
  const cases = {
    'over the budget': ['a', 'b'],
    'lacks a or b': ['c'],
    incompatible: ['a', 'd'],
    unknown: ['z'],
    twice: ['a', 'a'],
  };
  for (const [fault, ids] of Object.entries(cases))
    it(`finds: ${fault}`, () => assert.match(violations(problem, ids).join(), new RegExp(fault)));
  it('passes a valid package', () => assert.deepEqual(violations(problem, ['b', 'c', 'd']), []));
});

describe('The Pickings solvers', () => {
  const hidden = [item('big', 5, 4), item('key', 0, 1), item('prize', 9, 3, 'key')];
  const dense = [item('big', 6, 4), item('x', 4, 2), item('y', 4, 2)];

  it('breadth-first takes the best score within reach', () => {
    assert.deepEqual(idsFrom(breadthFirst, 4, hidden), ['big']);
    assert.deepEqual(idsFrom(breadthFirst, 4, dense), ['big']);
  });

  it('breadth-first trades a poor boundary item for one that came within reach', () => {
    const items = [item('a', 3, 2), item('key', 2, 1), item('prize', 9, 2, 'key')];
    assert.deepEqual(idsFrom(breadthFirst, 3, items), ['key', 'prize']);
  });

  it('greedy-value goes by score per cost, prerequisites included', () => {
    assert.deepEqual(idsFrom(greedyValue, 4, hidden), ['key', 'prize']);
    assert.deepEqual(idsFrom(greedyValue, 4, dense), ['x', 'y']);
  });

  it('greedy-value meets an any-of entry in the cheapest way', () => {
    assert.deepEqual(
      idsFrom(greedyValue, 3, [
        item('dear', 0, 2),
        item('cheap', 0, 1),
        item('prize', 9, 1, ['dear', 'cheap']),
      ]),
      ['cheap', 'prize'],
    );
  });

  it('top-down evicts to make room for a prerequisite', () => {
    assert.deepEqual(
      idsFrom(topDown, 4, [item('key', 0, 1), item('prize', 9, 3, 'key'), item('filler', 2, 1)]),
      ['key', 'prize'],
    );
  });

  it('top-down drops an item whose prerequisite cannot fit', () => {
    assert.deepEqual(
      idsFrom(topDown, 4, [item('key', 0, 9), item('prize', 9, 1, 'key'), item('filler', 2, 1)]),
      ['filler'],
    );
  });

  for (const solver of ['auto', ...PICKINGS]) {
    it(`${solver} fits 0.1 and 0.2 into 0.3`, async () => {
      const { items, cost } = await solveHere(
        { budget: 0.3, items: [item('a', 1, 0.1), item('b', 1, 0.2)] },
        { solver },
      );
      assert.deepEqual([items, cost], [['a', 'b'], 0.3]);
    });

    it(`${solver} follows a chain of 10,000 prerequisites`, async () => {
      const items = Array.from({ length: 10_000 }, (_, i) =>
        item(`i${i}`, i, 1, ...(i > 0 ? [`i${i - 1}`] : [])),
      );
      assert.equal((await solveHere({ budget: 10_000, items }, { solver })).items.length, 10_000);
    });
  }

  for (const solver of PICKINGS) {
    it(`${solver} takes nothing sooner than a loss`, async () => {
      const items = [item('toll', -2, 0), item('bridge', 1, 0, 'toll')];
      assert.deepEqual((await solveHere({ budget: 1, items }, { solver })).items, []);
    });

    property(
      `${solver} is valid, never above brute force, and leaves no gain that fits`,
      400,
      problems,
      async (problem) => {
        const { score, items, optimal, bound } = await solveHere(problem, { solver });
        assert.ok(score <= bestPackage(problem).gain + 1e-9 && score >= 0);
        assert.deepEqual([optimal, bound], [false, null]);
        for (const other of problem.items.filter(({ id, score }) => score > 0 && !items.includes(id))) {
          assert.notDeepEqual(violations(problem, [...items, other.id]), []);
        }
      },
    );
  }
});

describe('The exact solver', () => {
  for (const [name, solve, runs] of [
    ['by its own search', solveHere, 1500],
    ['through HiGHS', withHighsOnly, 400],
  ]) {
    property(`equals brute force in score, then in cost, ${name}`, runs, problems, async (problem) => {
      const solution = await solve(problem);
      const best = bestPackage(problem);
      assert.deepEqual(violations(problem, solution.items), []);
      near(solution.score, best.gain);
      near(solution.cost, best.cost);
      assert.deepEqual([solution.optimal, solution.bound], [true, solution.score]);
    });
  }

  for (const shape of Object.keys(SHAPES)) {
    it(`agrees with HiGHS on ${shape} SADs, and with itself`, async () => {
      for (const seed of [1, 2, 3]) {
        const sad = generateSad(60, shape, seed);
        const problem = toProblem(sad, sad.budget);
        const [own, again, highs] = [
          await solveHere(problem),
          await solveHere(problem),
          await withHighsOnly(problem),
        ];
        assert.deepEqual(again, own);
        assert.deepEqual([own.optimal, own.score, own.cost], [true, highs.score, highs.cost]);
      }
    });
  }

  it('claims no proof, and only true bounds, wherever it is stopped', async () => {
    const sad = generateSad(120, 'conflict-heavy', 2);
    const problem = toProblem(sad, sad.budget);
    const best = await solveHere(problem);
    for (const patience of [0, 1, 3, 10, 30, 100, 300]) {
      let asked = 0;
      const reports = [];
      reports.push(
        await search(problem, 'auto', {
          gap: 0,
          shouldStop: () => asked++ >= patience,
          report: (each) => reports.push(each),
        }),
      );
      for (const { items, score, cost, bound, optimal } of reports) {
        assert.deepEqual(violations(problem, items), []);
        assert.ok(bound === null || bound >= best.score - 1e-9, `bound ${bound} is below ${best.score}`);
        if (optimal) assert.deepEqual([score, cost], [best.score, best.cost]);
      }
    }
  });

  it('stops within the gap that it is given', async () => {
    const sad = generateSad(300, 'shallow');
    const { score, bound } = await search(toProblem(sad, sad.budget), 'auto', { ...UNLIMITED, gap: 0.01 });
    assert.ok(score >= 0.99 * bound && score <= bound);
  });
});
