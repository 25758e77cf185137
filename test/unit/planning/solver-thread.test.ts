import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../../../bench/generate';
import { SolverThread } from '../../../src/planning/thread/solver-thread';
import { folderWith, root } from '../../support/files';

const problem = {
  budget: 1,
  items: [
    { id: 'a', score: 2, cost: 1 },
    { id: 'b', score: 1, cost: 1 },
  ],
};
const realWorker = join(root, 'dist/worker.js');

/** A thread whose worker runs this code for each job. `say` reports a package. */
function threadThat(code, onDeath) {
  const source = `const { parentPort } = require('node:worker_threads');
    const say = (items, isFinal) => parentPort.postMessage({ isFinal, result: { solver: 'auto', items, score: 1, cost: 1, optimal: false, bound: null } });
    parentPort.on('message', ({ solver }) => { ${code} });`;
  return new SolverThread({ workerFile: join(folderWith({ 'worker.js': source }), 'worker.js'), onDeath });
}

describe('The solver thread', () => {
  it('answers searches in turn', async () => {
    const thread = new SolverThread({ workerFile: realWorker });
    const results = await Promise.all([
      thread.solve(problem),
      thread.solve({ ...problem, budget: 2 }, { solver: 'gv' }),
    ]);
    assert.deepEqual(
      results.map(({ items }) => items),
      [['a'], ['a', 'b']],
    );
  });

  it('ends a worker that ignores the time limit, and keeps its best package', async () => {
    const { items, stopped } = await threadThat('say(["b"], false); for (;;);').solve(problem, {
      timeLimit: 2,
    });
    assert.deepEqual([items, stopped], [['b'], 'time-limit']);
  });

  it('shows progress, keeps it on Cancel, and works again afterwards', async () => {
    const thread = threadThat('say(["b"], solver === "gv"); while (solver !== "gv");');
    const stop = new AbortController();
    const { items, stopped } = await thread.solve(problem, {
      timeLimit: 1e9,
      signal: stop.signal,
      onProgress: () => stop.abort(),
    });
    assert.deepEqual([items, stopped], [['b'], 'cancelled']);
    assert.equal((await thread.solve(problem, { solver: 'gv' })).stopped, undefined);
  });

  it('refuses an invalid result', () =>
    assert.rejects(threadThat('say(["a", "b"], true)').solve(problem), /invalid result: the cost 2 is over/));

  it('reports a worker that dies, and starts another', async () => {
    const deaths = [];
    const thread = threadThat('if (solver === "auto") throw new Error("boom"); say(["a"], true);', (cause) =>
      deaths.push(cause),
    );
    await assert.rejects(thread.solve(problem), /stopped unexpectedly \(boom\)/);
    assert.deepEqual([(await thread.solve(problem, { solver: 'bf' })).items, deaths], [['a'], ['boom']]);
  });

  it('falls back to Pickings, and says so, if WebAssembly cannot load', async () => {
    const withoutWasm = folderWith({ 'worker.js': readFileSync(realWorker) });
    const thread = new SolverThread({ workerFile: join(withoutWasm, 'worker.js') });
    // Large groups of rivals are rows that our own bound leaves out, so this is handed to HiGHS.
    const random = seeded(1);
    const below = (limit) => Math.floor(random() * limit);
    const items = Array.from({ length: 150 }, (_, i) => ({
      id: `i${i}`,
      score: 1 + below(50),
      cost: 1 + below(20),
    }));
    const some = () => [...new Set([1, 2, 3].map(() => `i${below(150)}`))];
    const hard = {
      budget: 400,
      items: items.map((item, i) =>
        i > 20 ? { ...item, requires: [[`i${below(i)}`, `i${below(i)}`]] } : item,
      ),
      incompatible: Array.from({ length: 100 }, some),
    };
    const { warning, optimal, score } = await thread.solve(hard, { timeLimit: 100 });
    assert.match(warning, /WebAssembly.*Pickings/);
    assert.equal(optimal, false);
    assert.ok(score >= (await thread.solve(hard, { solver: 'gv' })).score);
  });
});
