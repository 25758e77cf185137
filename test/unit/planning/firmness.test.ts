import assert from 'node:assert/strict';
import { join } from 'node:path';
import fc from 'fast-check';
import { firmnessOf } from '../../../src/planning/firmness';
import { sample } from '../../../src/planning/sensitivity';
import { SolverThread } from '../../../src/planning/thread/solver-thread';
import { turningPoint } from '../../../src/planning/why/turning-point';
import { workById } from '../../../src/planning/work';
import { bestPlan, checkedSads, sads } from '../../support/brute-force';
import { root } from '../../support/files';
import { config, planOf, sadOf, solveHere } from '../../support/memory';
import { property } from '../../support/property';

const section = (id, effort, weight) =>
  `id: ${id}, effort: ${effort}, stakeholders: { dev: { weight: ${weight}, wants: 1 } }`;

// The budget holds "sure" and one twin, however the guesses fall, and never "huge".
const twins = config(
  7.9,
  section('sure', 0.1, 50),
  section('one', 5, 5.01),
  section('two', 5, 5),
  section('huge', 99, 1),
);

async function sensitivityOf(sad, options) {
  let counts;
  for await (counts of sample(sad, { budget: sad.budget, spread: 0.5, samples: 200, ...options }, solveHere));
  return counts.sensitivity;
}

describe('Sensitivity', () => {
  it('tells a firm choice from a close call, and names what would take its place', async () => {
    const sad = await sadOf(twins);
    const sensitivity = await sensitivityOf(sad);
    const marks = sad.sections.map(({ id }) => firmnessOf(sad, sensitivity, id));
    assert.deepEqual(
      marks.map(({ label }) => label),
      ['firm', 'close call', 'close call', 'firmly out'],
    );
    assert.deepEqual([marks[0].share, marks[3].share], [1, 0]);
    assert.deepEqual(
      [marks[1].trade, marks[2].trade],
      ['two would take its place', 'It would take the place of one'],
    );
  });

  it('scales on a log scale, so a step that just fits does so half of the time', async () => {
    const shareWith = async (budget) =>
      (await sensitivityOf(await sadOf(config(budget, section('a', 6, 1))), { samples: 600 })).sections[0]
        .share;
    assert.ok(Math.abs((await shareWith(6)) - 0.5) < 0.06);
    assert.deepEqual([await shareWith(3.99), await shareWith(9.01)], [0, 1]);
  });

  it('leaves out the samples in which a pin does not fit', async () => {
    const { withoutPlan, sections } = await sensitivityOf(
      await sadOf(config(6, `pin: 1, ${section('a', 6, 1)}`)),
    );
    assert.ok(withoutPlan > 70 && withoutPlan < 130);
    assert.equal(sections[0].share, 1);
  });

  it('gives the same shares on the worker, and says when it was stopped', async () => {
    const sad = await sadOf(twins);
    const thread = new SolverThread({ workerFile: join(root, 'dist/worker.js') });
    assert.deepEqual(await thread.sensitivity(sad), await sensitivityOf(sad));
    const { stopped, samples } = await thread.sensitivity(sad, { samples: 1e9, timeLimit: 0.1 });
    assert.ok(stopped && samples < 1e9);
  });
});

describe('The turning point', () => {
  it('is the effort at which a section leaves the plan, or enters it', async () => {
    const sad = await sadOf(twins);
    const plan = await planOf(sad);
    const [one, huge] = [
      await turningPoint(sad, plan, 'one', solveHere),
      await turningPoint(sad, plan, 'huge', solveHere),
    ];
    assert.equal(
      one.summary,
      'It stays in the plan while this work takes up to 7.8 hours. It takes 5 hours.',
    );
    assert.deepEqual([huge.effort, huge.today], [2.8, 99]);
  });

  property(
    'parts the efforts at which the best plan holds a section from the others',
    80,
    fc.oneof(sads, checkedSads),
    async (sad) => {
      if (!bestPlan(sad)) return;
      const plan = await planOf(sad);
      for (const { id } of sad.sections.slice(0, 2)) {
        const { effort, today } = await turningPoint(sad, plan, id, solveHere);
        if (!effort) continue;
        const holdsAt = async (factor) => {
          const scale = (each) => ({
            ...each,
            effort: each.effort.map((cost) => cost * factor),
            repairEffort: each.repairEffort * factor,
            findings: each.findings.map((one) => ({
              ...one,
              effort: sad.checks && factor * (one.effort ?? sad.checks[one.code]),
            })),
          });
          const sections = sad.sections.map((each) => (each.id === id ? scale(each) : each));
          return workById(await planOf({ ...sad, sections })).has(id);
        };
        assert.deepEqual(
          [await holdsAt((0.99 * effort) / today), await holdsAt((1.01 * effort) / today)],
          [true, false],
        );
      }
    },
  );
});
