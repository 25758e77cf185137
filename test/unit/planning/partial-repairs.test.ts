import assert from 'node:assert/strict';
import { compareSolvers } from '../../../src/planning/compare';
import { makeCurve } from '../../../src/planning/curve';
import { makeRoadmap } from '../../../src/planning/roadmap';
import { sample } from '../../../src/planning/sensitivity';
import { describeShift, shiftsBetween } from '../../../src/planning/shifts';
import { explain } from '../../../src/planning/why/explain';
import { whyNot } from '../../../src/planning/why/why-not';
import { workOf } from '../../../src/planning/work';
import { near } from '../../support/brute-force';
import { deadPath, deadPaths, hole, reads, withChecks } from '../../support/findings';
import { config, planOf, raisesOf, sadOf, solveHere } from '../../support/memory';

const MAP = `id: map, level: 1, ${reads(10, 1)}`;
const MIXED = [
  hole('TODO: retries', { effort: 3 }),
  deadPath('src/a'),
  hole('TODO: limits'),
  deadPath('src/b'),
];

const sadWith = async (findings, budget, ...sections) =>
  withChecks(await sadOf(config(budget, ...sections)), findings);

const linesOf = (plan) => plan.repairs.map(({ findings }) => findings.map(({ line }) => line));

describe('A repair, with checks', () => {
  for (const solver of ['auto', 'bf', 'gv', 'td']) {
    it(`mends the cheapest findings, the higher one first, with ${solver}`, async () => {
      const sad = await sadWith({ map: MIXED }, 1, MAP);
      const mendedWith = async (budget) => linesOf(await planOf(sad, { budget, solver }));
      assert.deepEqual(await Promise.all([0.2, 0.25, 1, 2, 4.5].map(mendedWith)), [
        [],
        [[2]],
        [[2, 4]],
        [[2, 3, 4]],
        [[1, 2, 3, 4]],
      ]);
    });
  }

  it('wins back a tenth for each finding, and says what it leaves', async () => {
    const sad = await sadWith({ map: MIXED }, 1, MAP);
    const plan = await planOf(sad);
    assert.deepEqual(plan.satisfaction, { before: 0.6561, after: 0.81 });
    assert.deepEqual([plan.cost, plan.gain, plan.repairs[0].remaining], [0.5, 1.539, 2]);
    const { label, summary, facts } = explain(sad, plan, 'map');
    assert.equal(label, 'repair 2 dead paths, leaving 2 findings · 0.5 hours');
    assert.match(summary, /\+15.4 points of satisfaction for 0.5 hours\. That leaves 2 findings/);
    assert.equal(facts[0].text, 'dev: +15.4 points (66% → 81% for this section)');
  });

  it('is whole, and has no cap, in a raise, a pin and a prerequisite', async () => {
    const findings = { map: deadPaths(40) };
    const needed = await sadWith(findings, 20, MAP, `id: top, level: 1, dependsOn: map, ${reads(99, 2)}`);
    const plan = await planOf(needed);
    assert.deepEqual([raisesOf(plan), plan.repairs[0].cost, plan.cost], [['map@2', 'top@2'], 10, 18]);
    await assert.rejects(planOf(await sadWith(findings, 9, `pin: 2, ${MAP}`)), /a budget of 14 hours/);
  });

  it('calls a section with holes alone unfinished, and names the least budget for it', async () => {
    const sad = await sadWith({ map: [hole('TODO: a', { effort: 3 }), hole('TODO: b')] }, 0.5, MAP);
    assert.match(
      explain(sad, await planOf(sad), 'map').summary,
      /smallest repair takes 1 hour: 0.5 hours more.* stays unfinished, with 2 holes/,
    );
  });

  it('is forced in at its smallest, and displaces only as much of another', async () => {
    const findings = { map: deadPaths(4), minor: deadPaths(3) };
    const sad = await sadWith(findings, 1, MAP, `id: minor, level: 1, ${reads(1, 1)}`);
    const plan = await planOf(sad);
    const answer = await whyNot(sad, plan, 'minor', solveHere);
    assert.match(answer.summary, /repairs 1 of its 3 findings and displaces part of the repair of map\./);
    assert.deepEqual([answer.level, answer.plan.cost], [1, 1]);
    const [shift] = shiftsBetween(plan, answer.plan);
    assert.equal(describeShift(sad, shift), 'repaired but for 1 finding');
  });

  it('is a step of the curve for each finding, and goes on in later iterations', async () => {
    const sad = await sadWith({ map: MIXED }, 1, MAP);
    const { points } = await makeCurve(sad, solveHere);
    assert.deepEqual(
      [...new Set(points.map(({ satisfaction }) => satisfaction))],
      [0.6561, 0.729, 0.81, 0.9, 1],
    );
    const { iterations, tooLarge, isDone } = await makeRoadmap(sad, solveHere, { iterations: 3 });
    assert.deepEqual(iterations.map(linesOf), [[[2, 4]], [[3]], []]);
    assert.deepEqual([tooLarge.map(({ cost }) => cost), isDone], [[3], false]);
  });

  it('is compared, and has its effort varied for firmness', async () => {
    const sad = await sadWith({ map: [hole('TODO: a'), hole('TODO: b')] }, 1, MAP);
    for (const { gain, repairs } of await compareSolvers(sad, solveHere))
      assert.deepEqual([gain, repairs], [0.9, 1]);
    let counts;
    for await (counts of sample(sad, { budget: 1, spread: 0.5, samples: 200 }, solveHere));
    assert.ok(Math.abs(counts.sensitivity.sections[0].share - 0.5) < 0.1);
  });
});

describe('A section with 500 findings', () => {
  const sadFor = (budget) => sadWith({ map: deadPaths(500) }, budget, MAP, `id: new, ${reads(10, 1)}`);

  it('gains in full where the budget holds them all', async () => {
    const plan = await planOf(await sadFor(200));
    assert.deepEqual([plan.cost, plan.optimal, plan.satisfaction.after], [127, true, 1]);
    near(plan.repairs[0].gain, 10);
  });

  for (const solver of ['auto', 'bf', 'gv', 'td']) {
    it(`gets what other work leaves of the budget, with ${solver}`, async () => {
      const sad = await sadFor(8);
      const plan = await planOf(sad, { solver });
      assert.deepEqual(
        workOf(plan).map(({ id, cost }) => [id, cost]),
        [
          ['map', 6],
          ['new', 2],
        ],
      );
      const { reason, summary, facts } = explain(sad, plan, 'map');
      assert.equal(reason, 'gains');
      assert.match(summary, /brings \+<0.0001 points of satisfaction for 6 hours/);
      assert.equal(facts.at(-1).text, '24 dead paths in a.md');
    });
  }

  it('is done after some iterations', async () => {
    const { iterations, isDone } = await makeRoadmap(await sadFor(32), solveHere, { iterations: 4 });
    assert.deepEqual([iterations.map(({ cost }) => cost), isDone], [[32, 32, 32, 31], true]);
  });

  it('still waits for a section that it conflicts with', async () => {
    const sad = await sadWith({ map: deadPaths(500) }, 8, MAP, `id: new, conflictsWith: map, ${reads(1, 1)}`);
    assert.deepEqual(
      workOf(await planOf(sad)).map(({ id }) => id),
      ['new'],
    );
  });
});
