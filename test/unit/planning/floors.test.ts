import assert from 'node:assert/strict';
import fc from 'fast-check';
import { compareSolvers } from '../../../src/planning/compare';
import { curveCaveat } from '../../../src/planning/curve';
import { explain } from '../../../src/planning/why/explain';
import { UnmetFloors } from '../../../src/planning/floors';
import { UnmetPins } from '../../../src/planning/pins';
import { makeRoadmap } from '../../../src/planning/roadmap';
import {
  bestPlan,
  checkedSads,
  floored,
  leastBudget,
  near,
  sads,
  unfloored,
} from '../../support/brute-force';
import { changed, config, faultsOf, planOf, raisesOf, sadOf, solveHere } from '../../support/memory';
import { property } from '../../support/property';

const withFloors = (floors, budget = 2) => ({
  'sad.yaml': `floors: ${floors}\n${
    config(
      budget,
      'id: code, stakeholders: { dev: { weight: 9, wants: 1 } }',
      'id: run, stakeholders: { ops: { weight: 2, wants: 2 } }',
    )['sad.yaml']
  }`,
});

describe('Floors', () => {
  property(
    'give the best plan that meets them, or the least budget that would',
    600,
    floored(fc.oneof(sads, checkedSads)),
    async (sad) => {
      const [best, free] = [bestPlan(sad), bestPlan(unfloored(sad))];
      if (!free) return assert.rejects(planOf(sad), UnmetPins);
      if (!best) {
        const error = await planOf(sad).catch((thrown) => thrown);
        assert.ok(error instanceof UnmetFloors);
        const least = leastBudget(sad);
        if (least === undefined) return assert.match(error.message, /no budget would/);
        return near(error.neededBudget, least);
      }
      const plan = await planOf(sad);
      near(plan.gain, best.gain);
      near(plan.cost, best.cost);
      near(plan.floorsCost, free.gain - best.gain);
      assert.ok(plan.optimal && plan.stakeholders.every(({ after, floor = 0 }) => after >= floor - 1e-8));
      for (const { id } of sad.sections)
        assert.doesNotMatch(explain(sad, plan, id).summary, /undefined|agreed| \./);
    },
  );

  it('say what they cost, and whom', async () => {
    const plan = await planOf(await sadOf(withFloors('{ OPS: 50% }')));
    assert.deepEqual([raisesOf(plan), plan.floorsCost], [['run@1'], 8]);
    assert.deepEqual(
      plan.stakeholders.map(({ after, afterWithoutFloors }) => [after, afterWithoutFloors]),
      [
        [0, 1],
        [0.5, 0],
      ],
    );
  });

  it('name the least budget, and refuse a Pickings solver', async () => {
    await assert.rejects(
      planOf(await sadOf(withFloors('{ ops: 0.6 }'))),
      /ops \(60%\)\. The least budget that would is 6 hours/,
    );
    await assert.rejects(planOf(await sadOf(withFloors('{ ops: 50% }')), { solver: 'gv' }), /cannot promise/);
  });

  it('hold in a roadmap, and are openly left out of the comparison and the curve', async () => {
    const sad = await sadOf(withFloors('{ ops: 50% }'));
    const { iterations } = await makeRoadmap(sad, solveHere, { iterations: 2 });
    assert.deepEqual(iterations.map(raisesOf), [['run@1'], ['code@1']]);
    assert.deepEqual(
      (await compareSolvers(sad, solveHere)).map(({ meetsFloors }) => meetsFloors),
      [false, false, false, false],
    );
    assert.equal(curveCaveat(sad), 'The curve leaves floors out.');
  });

  for (const [floors, code] of [
    ['{ opps: 50% }', 'unknown-stakeholder'],
    ['{ ops: 120% }', 'invalid-floor'],
    ['{ ops: -1% }', 'invalid-floor'],
    ['{ ops: 60 }', 'invalid-floor'],
    ['[ops]', 'invalid-floor'],
  ]) {
    it(`report ${floors} at its line`, async () =>
      assert.deepEqual(await faultsOf(withFloors(floors)), [`sad.yaml:1 ${code}`]));
  }

  it('are written, changed in the style that they have, and removed', async () => {
    const floor = (value) => ({ kind: 'floor', stakeholder: 'ops', value });
    const firstLine = async (floors, value) =>
      (await changed(withFloors(floors), floor(value)))['sad.yaml'].split('\n')[0];
    assert.equal(await firstLine('{ ops: 50% } # agreed', 0.625), 'floors: { ops: 62.5% } # agreed');
    assert.equal(await firstLine('{ ops: 0.5 }', 0.7), 'floors: { ops: 0.7 }');
    assert.equal(await firstLine('{ dev: 1%, ops: 50% }', null), 'floors: { dev: 1% }');
    const added = await changed(config(2, 'id: a, stakeholders: ops'), floor(0.3));
    assert.equal((await sadOf(added)).stakeholders[0].floor, 0.3);
  });
});
