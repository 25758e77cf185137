import assert from 'node:assert/strict';
import { faultsOf } from '../../support/memory';

describe('A heading that is not there', () => {
  const faultsWith = (keys, config = '') =>
    faultsOf({
      'sad.yaml': `sections:\n  - { file: a.md, heading: Risks, ${keys} }\n${config}`,
      'a.md': '# Harbour\n',
    });

  it('is no fault for an empty chapter that set-up declared', async () => {
    assert.deepEqual(await faultsWith('level: 0, offered: true'), []);
    assert.deepEqual(await faultsWith('level: 0', 'checks: [unfinished]\n'), []);
  });

  it('is one otherwise', async () => {
    assert.deepEqual(await faultsWith('level: 0'), ['sad.yaml:2 missing-heading']);
    assert.deepEqual(await faultsWith('level: 1, offered: true'), ['sad.yaml:2 missing-heading']);
  });
});
