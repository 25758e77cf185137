import assert from 'node:assert/strict';
import { generateSad } from '../../../bench/generate';
import { applyChanges } from '../../../src/model/changes';
import { Receiver, updatesBetween } from '../../../src/webview/transfer';

const asSent = (value) => JSON.parse(JSON.stringify(value));
const stateWith = (fields) => ({
  name: 'shop',
  isSolving: false,
  unsavedChanges: 0,
  errorCount: 0,
  ...fields,
});

function deliver(receiver, old, state) {
  const updates = [...updatesBetween(old, state)].map(asSent);
  for (const update of updates.slice(0, -1)) receiver.store(update);
  return receiver.stateAfter(updates.at(-1));
}

describe("The panel's state", () => {
  const sad = generateSad(1200);

  it('arrives as it was sent, whatever came before', () => {
    const receiver = new Receiver();
    const states = [
      stateWith({ sad, problem: 'No plan.' }),
      stateWith({ sad, isSolving: true }),
      stateWith({ sad: applyChanges(sad, [{ kind: 'skip', id: 's00700', value: true }]) }),
      stateWith({ sad: generateSad(3) }),
      stateWith({ sad: undefined }),
      stateWith({ sad }),
    ];
    states.forEach((state, i) =>
      assert.deepEqual(asSent(deliver(receiver, states[i - 1], state)), asSent(state)),
    );
  });

  it('travels in parts, and then only where it changed', () => {
    const sizesOf = (...states) =>
      [...updatesBetween(...states)].flatMap(({ placed }) => placed?.length ?? []);
    const first = stateWith({ sad });
    const tried = (change) => stateWith({ sad: applyChanges(sad, [change]) });
    assert.deepEqual(sizesOf(undefined, first), [500, 500, 200]);
    assert.deepEqual(sizesOf(first, tried({ kind: 'budget', value: 1 })), []);
    assert.deepEqual(sizesOf(first, tried({ kind: 'skip', id: 's00700', value: true })), [1]);
  });

  it('keeps an unchanged SAD the same object', () => {
    const receiver = new Receiver();
    const first = stateWith({ sad });
    const received = deliver(receiver, undefined, first);
    assert.equal(deliver(receiver, first, { ...first, isSolving: true }).sad, received.sad);
  });

  it('is not built from an update that was meant for the page before a reload', () => {
    const first = stateWith({ sad });
    assert.equal(deliver(new Receiver(), first, { ...first, isSolving: true }), undefined);
  });
});
