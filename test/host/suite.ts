import { Mocha } from 'mocha';
import { leaveResult } from './workbench';

/** The entry point that the editor calls, on the desktop and in code-server alike. */
export async function run() {
  const mocha = new Mocha({ timeout: 60_000, color: false });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  await import('./features');
  const results = [];
  const failures = await new Promise((resolve) =>
    mocha
      .run(resolve)
      .on('pass', (test) => results.push({ title: test.title }))
      .on('fail', (test, error) => results.push({ title: test.title, error: error.stack })),
  );
  leaveResult(results);
  if (failures) throw new Error(`${failures} tests failed.`);
}
