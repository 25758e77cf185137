import assert from 'node:assert/strict';
import { parseMessage } from '../../../src/webview/protocol';

const change = (fields) => ({ type: 'change', changes: [fields] });

describe("The panel's messages", () => {
  it('pass when well formed, without their extra fields', () => {
    assert.deepEqual(parseMessage({ type: 'open', id: 'a', file: '/elsewhere' }), { type: 'open', id: 'a' });
  });

  const malformed = [
    null,
    'save',
    { type: 'run' },
    { type: 'open' },
    { type: 'look', tab: 'roadmap', iterations: 1e9 },
  ];
  const badChanges = [
    { kind: 'budget', value: -1 },
    { kind: 'budget', value: NaN },
    { kind: 'solver', value: 'x' },
    { kind: 'pin', id: 'a', value: 1.5 },
    { kind: 'level', id: 'a', value: 10 },
    { kind: 'effort', id: 'a', value: [1, -2] },
    { kind: 'floor', stakeholder: 'a', value: 60 },
  ];
  for (const message of [...malformed, ...badChanges.map(change)])
    it(`refuse ${JSON.stringify(message)}`, () => assert.equal(parseMessage(message), undefined));
});
