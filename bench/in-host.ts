import { renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { DEBOUNCE_MS } from '../src/vscode/sads/workspace-sads';
import { execute, extension, first, leaveResult, replace, second, show } from '../test/host/workbench';
import { writeFiles } from '../test/support/files';
import { filesOf, generateSad } from './generate';
import { loggedAfter } from './logged';

/** The files arrive all at once, as in a branch switch. Returns the function that moves them in. */
function stage(folder, size) {
  const staged = join(folder, `../staged-${size}`);
  writeFiles(staged, filesOf(generateSad(size)));
  return () => renameSync(staged, join(folder, 'docs'));
}

async function longestBlockDuring(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return delays.max / 1e6;
}

async function refreshTimes() {
  stage(first, 200)();
  const config = await show(join(first, 'docs/sad.yaml'));
  await pause(1000);
  await execute('sadPlanner.plan', config.uri);
  const document = await show(join(first, 'docs/part-0/s00007.md'));
  await pause(2000);
  let editedAt;
  vscode.workspace.onDidChangeTextDocument((event) => event.document === document && (editedAt = Date.now()));
  const runs = [];
  for (let effort = 20; effort <= 30; effort++) {
    const edit = () => replace(document, /effort: \[\d+/.exec(document.getText())[0], `effort: [${effort}`);
    const plannedAt = await loggedAfter(edit, /Planned 200 /);
    runs.push(plannedAt - editedAt - DEBOUNCE_MS);
    await pause(300);
  }
  return runs;
}

/** Our own work is loading the bundle and running `activate`. The rest is the editor's bookkeeping. */
async function activationTimes() {
  const load = createRequire(__filename);
  const file = join(extension.extensionPath, 'dist/extension.js');
  const start = performance.now();
  const { activate } = load(file);
  let own = performance.now() - start;
  load.cache[file].exports = {
    activate(context) {
      const called = performance.now();
      activate(context);
      own += performance.now() - called;
    },
  };
  await extension.activate();
  return { own, whole: performance.now() - start };
}

/** Runs in a real extension host. */
export async function run() {
  await pause(3000);
  if (extension.isActive) throw new Error('The extension was activated before its clock started.');
  const activation = await activationTimes();

  const refreshes = await refreshTimes();
  const moveIn = stage(second, 10_000);
  await pause(3000);
  const arrive = async () => {
    moveIn();
    await show(join(second, 'docs/sad.yaml'));
  };
  const scanBlock = await longestBlockDuring(() => loggedAfter(arrive, /Read 1 SAD in second/));
  await pause(3000);
  const planBlock = await longestBlockDuring(() =>
    execute('sadPlanner.plan', vscode.Uri.file(join(second, 'docs/sad.yaml'))),
  );
  leaveResult({ activation, refreshes, scanBlock, planBlock });
}
