import assert from 'node:assert/strict';
import { markAfter } from '../../../src/format/marks';
import { faultsOf, projectOf } from '../../support/memory';

describe('A limit', () => {
  it('on the length of a glob is reported', async () =>
    assert.deepEqual(await faultsOf({ 'sad.yaml': `exclude:\n  - drafts\n  - ${'a'.repeat(1001)}\n` }), [
      'sad.yaml:3 ignored-value',
    ]));

  it('on the stakeholders that are compared is reported', async () => {
    const namesUpTo = (length) => Array.from({ length }, (_, i) => `team${i}`).join(', ');
    const files = (length) => ({
      'sad.yaml': `sections:\n  - stakeholders: [${namesUpTo(length)}]\n    id: a\n`,
    });
    assert.deepEqual(await faultsOf(files(300)), []);
    const [{ severity, message }] = (await projectOf(files(301))).diagnostics;
    assert.equal(severity, 'information');
    assert.match(message, /leaves out team300\./);
  });

  it('cuts no mark short', () => {
    const evidence = 'word '.repeat(200).trim();
    const text = `1 # estimated: ${evidence}  # ours\n`;
    assert.deepEqual(markAfter(text, { start: 0, end: 1 }, 'estimated'), {
      start: 1,
      end: text.indexOf('  # ours'),
      evidence,
    });
  });
});
