import assert from 'node:assert/strict';
import { logged } from '../test/host/workbench';
import { eventually } from '../test/support/files';

/** Does something, and returns the time stamp of the next log line that matches. */
export async function loggedAfter(action, pattern) {
  const start = Date.now();
  await action();
  return eventually(async () => {
    const time = Date.parse((await logged(pattern)).at(-1).slice(0, 23));
    assert.ok(time > start);
    return time;
  }, 120);
}
