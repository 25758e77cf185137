import assert from 'node:assert/strict';
import { applyChanges, isInEffect } from '../../../src/model/changes';
import { verdictOf } from '../../../src/planning/verdict';
import { changed, planOf, sadOf } from '../../support/memory';

const text = [
  'budget: 4',
  'stakeholders:',
  '  dev: 3',
  '  tester: 1 # assumed',
  'sections:',
  '  - id: a',
  '    level: overview # estimated: 140 words, 1 diagram # ask the team',
  '    effort: [1h, 2h,  4h] # estimated',
  '    stakeholders: [dev, tester]',
  '',
].join('\r\n');
const files = { 'sad.yaml': text };
const textAfter = async (change) => (await changed(files, change))['sad.yaml'];

describe('A value that set-up guessed', () => {
  it('is known by its comment, and named beside the verdict', async () => {
    const sad = await sadOf(files);
    assert.deepEqual(sad.sections[0].estimated, { level: '140 words, 1 diagram', effort: true });
    assert.deepEqual(
      sad.stakeholders.map(({ assumed }) => assumed),
      [undefined, true],
    );
    const plan = await planOf(sad);
    assert.equal(verdictOf(plan, plan.gain), 'Proven best, for estimated levels and efforts');
  });

  it('names the role whose wishes a stakeholder got', async () => {
    const sad = await sadOf({ 'sad.yaml': text.replace('dev: 3', 'dev: 3 # wishes: as architect') });
    assert.equal(sad.stakeholders[0].wishes, 'as architect');
  });

  it('loses that comment, and no other byte, when someone sets it', async () => {
    assert.equal(
      await textAfter({ kind: 'level', id: 'a', value: 3 }),
      text.replace('overview # estimated: 140 words, 1 diagram', 'detailed'),
    );
    assert.equal(
      await textAfter({ kind: 'effort', id: 'a', value: [1, 2.5, 4] }),
      text.replace('2h,  4h] # estimated', '2.5h,  4h]'),
    );
    assert.equal(
      await textAfter({ kind: 'priority', stakeholder: 'tester', value: 2 }),
      text.replace('1 # assumed', '2'),
    );
  });

  it('is confirmed by setting it to the value that it has', async () => {
    const sad = await sadOf(files);
    const changes = [
      { kind: 'level', id: 'a', value: 1 },
      { kind: 'effort', id: 'a', value: [1, 2, 4] },
    ];
    const confirmed = applyChanges(sad, changes);
    assert.ok(changes.every((change) => !isInEffect(sad, change) && isInEffect(confirmed, change)));
    const plan = await planOf(await sadOf(await changed(files, ...changes)));
    assert.equal(verdictOf(plan, plan.gain), 'Proven best');
  });
});
