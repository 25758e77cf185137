import assert from 'node:assert/strict';
import { applyChanges } from '../../../src/model/changes';
import { draftAcceptance } from '../../../src/planning/accepted/accept';
import { describeProgress, progressOf } from '../../../src/planning/accepted/progress';
import { acceptedPlanOf } from '../../../src/planning/accepted/remainder';
import { draftTick } from '../../../src/planning/accepted/ticks';
import { explain } from '../../../src/planning/why/explain';
import { workOf } from '../../../src/planning/work';
import { deadPath, hole, reads, withChecks } from '../../support/findings';
import { config, Memory, planOf, projectOf, raisesOf, sadOf } from '../../support/memory';

/** Accepts a plan for `sad`, and reads the files again. */
async function accept(files, sad, options) {
  const project = { ...(await projectOf(files)), sad };
  const { changes, unfinished } = await draftAcceptance(
    new Memory(files),
    project,
    await planOf(sad, options),
  );
  const after = { ...files, 'sad-plan.yaml': changes[0]?.after ?? files['sad-plan.yaml'] };
  const { accepted, diagnostics } = await projectOf(after);
  assert.deepEqual(diagnostics, []);
  return { files: after, accepted, unfinished };
}

async function ticked(text, tick, isTicked = true) {
  const memory = new Memory({ 'sad-plan.yaml': text });
  const [change] = await draftTick(memory, { sad: { root: '' } }, { id: 'new', text: tick, isTicked });
  return change?.after;
}

describe('An accepted repair', () => {
  const files = config(1.5, `id: map, level: 1, ${reads(1, 1)}`);
  const [path, note, long] = [deadPath('src/a'), hole('TODO: "quote" #1'), hole('TODO: long', { effort: 5 })];

  async function standingWith(agreed, today) {
    const clean = await sadOf(files);
    const { accepted } = await accept(files, withChecks(clean, { map: agreed }));
    const sad = withChecks(clean, { map: today }, 70);
    const left = acceptedPlanOf(sad, accepted);
    assert.equal(left.cost, left.accepted.left);
    return [
      describeProgress(sad, left.accepted),
      ...workOf(left).flatMap(({ findings }) => findings.map(({ line }) => line)),
    ];
  }

  it('is done when the findings that it mends are gone, wherever the others have moved', async () => {
    assert.deepEqual(await standingWith([long, note, path], [long, note, path]), [
      '0 of 1 done, 1.25 hours left',
      71,
      72,
    ]);
    assert.deepEqual(await standingWith([long, note, path], [note, long]), ['0 of 1 done, 1 hour left', 70]);
    assert.deepEqual(await standingWith([long, note, path], [long]), ['1 of 1 done']);
  });

  it('takes in no finding that came later, however cheap', async () => {
    assert.deepEqual(await standingWith([note], [path, note]), ['0 of 1 done, 1 hour left', 71]);
  });

  it('is done when as many of several equal findings are gone', async () => {
    assert.deepEqual(await standingWith([note, note, note], [note, note, note]), [
      '0 of 1 done, 1 hour left',
      70,
    ]);
    assert.deepEqual(await standingWith([note, note, note], [note, note]), ['1 of 1 done']);
  });

  it('outlives the renaming of its page', async () => {
    assert.deepEqual(await standingWith([path], [{ ...path, file: 'b.md' }]), [
      '0 of 1 done, 0.25 hours left',
      70,
    ]);
  });
});

describe('An accepted raise', () => {
  it('has the same hours in its progress and its row, after a finding has come', async () => {
    const files = config(4, `id: map, level: 1, ${reads(1, 2)}`);
    const clean = withChecks(await sadOf(files));
    const { accepted } = await accept(files, clean);
    const sad = withChecks(clean, { map: [deadPath('src/a'), deadPath('src/b')] });
    const plan = acceptedPlanOf(sad, accepted);
    assert.deepEqual([plan.accepted.left, plan.accepted.work[0].left, workOf(plan)[0].cost], [4.5, 4.5, 4.5]);
    const raised = applyChanges(sad, [{ kind: 'level', id: 'map', value: 2 }]);
    assert.equal(progressOf(raised, accepted).done, 1);
  });
});

describe('A tick by hand', () => {
  const plain = '# Ours\r\nraises:\r\n  - id: new # first\r\n    to: 1\r\n  - { id: other, to: 1 }\r\n';

  it('changes its own line alone, and leaves no trace once it is taken back', async () => {
    const once = await ticked(plain, 'Names: the users');
    assert.equal(once, plain.replace('to: 1\r\n', 'to: 1\r\n    ticked: ["Names: the users"]\r\n'));
    const twice = await ticked(once, 'A diagram');
    const { accepted } = await projectOf({ ...config(1, 'id: new'), 'sad-plan.yaml': twice });
    assert.deepEqual(accepted.raises[0].ticked, ['Names: the users', 'A diagram']);
    assert.deepEqual(
      [await ticked(twice, 'A diagram'), await ticked(once, 'A diagram', false)],
      [undefined, undefined],
    );
    assert.equal(await ticked(twice, 'A diagram', false), once);
    assert.equal(await ticked(once, 'Names: the users', false), plain);
  });

  it('follows the style that the file has', async () => {
    const block = 'raises:\n  - id: new\n    to: 1\n    ticked:\n      - One # seen\n      - Two\n';
    assert.equal(await ticked(block, 'Three'), `${block}      - Three\n`);
    assert.equal(await ticked(block, 'Two', false), block.replace('      - Two\n', ''));
    assert.equal(
      await ticked('raises: { id: new, to: 1, ticked: One }', 'Two'),
      'raises: { id: new, to: 1, ticked: [One, Two] }',
    );
  });

  it('is refused where no such raise is accepted', async () => {
    for (const text of [undefined, 'raises: []\n'])
      await assert.rejects(ticked(text, 'One'), /no raise of "new"\. Accept a plan/);
  });
});

describe('Planning anew', () => {
  const first = config(2.25, `id: new, ${reads(2, 1)}`, `id: map, level: 1, ${reads(1, 1)}`);
  const findings = { map: [deadPath('src/a'), hole('TODO: a')] };

  async function later() {
    const { files } = await accept(first, withChecks(await sadOf(first), findings));
    const changed = {
      'sad.yaml': `${files['sad.yaml']}  - { id: urgent, ${reads(9, 1)} }\n`,
      'sad-plan.yaml': await ticked(files['sad-plan.yaml'], 'A diagram'),
    };
    const { sad, accepted } = await projectOf(changed);
    return { files: changed, sad: withChecks(sad, findings), accepted };
  }

  it('keeps what is open, although other work gains more', async () => {
    const { sad, accepted } = await later();
    assert.deepEqual(raisesOf(await planOf(sad)), ['urgent@1']);
    const plan = await planOf(sad, { carryOver: accepted, budget: 3.25 });
    assert.deepEqual(
      [raisesOf(plan), plan.carriedOver, plan.repairs[0].cost],
      [['new@1'], ['map', 'new'], 1.25],
    );
    assert.match(explain(sad, plan, 'new').summary, /^It is carried over/);
  });

  it('names what no longer fits, or is skipped', async () => {
    const { sad, accepted } = await later();
    const skipping = applyChanges(sad, [{ kind: 'skip', id: 'map', value: true }]);
    const { notes, carriedOver } = await planOf(skipping, { carryOver: accepted, budget: 1 });
    assert.deepEqual(carriedOver, []);
    assert.match(notes.join(' '), /lack of budget: new\. .*a skip.*: map\./);
  });

  it('is accepted with its own budget and the ticks, and asks only where work is dropped', async () => {
    const { files, sad, accepted: carryOver } = await later();
    const { accepted, unfinished } = await accept(files, sad, { carryOver, budget: 6 });
    assert.deepEqual(
      accepted.raises.map(({ id, ticked }) => [id, ticked]),
      [
        ['new', ['A diagram']],
        ['urgent', undefined],
      ],
    );
    assert.deepEqual([accepted.budget, unfinished], [6, undefined]);
    assert.equal((await accept(files, sad)).unfinished.open, 2);
  });
});
