import assert from 'node:assert/strict';
import { runInHost } from '../support/host';

describe('The in-host suite', () => {
  it('passes in a real extension host', async function () {
    this.timeout(600_000).retries(1);
    const results = await runInHost('test/host/suite.ts');
    for (const { title, error } of results) console.log(`      ${error ? '✖' : '✔'} ${title}`);
    assert.ok(results.length > 0);
    assert.equal(results.flatMap(({ title, error }) => (error ? `${title}\n${error}` : [])).join('\n\n'), '');
  });
});
