import { basename } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { addFolders, execute, leaveResult, logged } from '../test/host/workbench';
import { eventually } from '../test/support/files';
import { longestBlockDuring } from './longest-block';

/** Runs in a real extension host, on the checkout that `SAD_CHECKOUT` names. It writes nothing there. */
export async function run() {
  const checkout = process.env.SAD_CHECKOUT;
  const withHistory = new RegExp(`Read .* in ${basename(checkout).replace(/\W/g, '.')} in \\d+ ms$`);
  await addFolders(checkout);
  await execute('sadPlanner.showLog');
  await pause(3000);

  const start = Date.now();
  const plan = () => execute('sadPlanner.plan', vscode.Uri.file(checkout));
  const planBlock = await longestBlockDuring(plan);
  const firstPlan = Date.now() - start;
  let readAt;
  const historyBlock = await longestBlockDuring(async () => {
    readAt = await eventually(async () => {
      const lines = await logged(/Read .* SAD/);
      const first = lines.findIndex((line) => line.endsWith('ahead of history'));
      const last = first >= 0 && lines.slice(first).find((line) => withHistory.test(line));
      if (!last) throw new Error(`No history was read in ${checkout}:\n${lines.join('\n')}`);
      return Date.parse(last.slice(0, 23));
    }, 120);
  });
  leaveResult({ firstPlan, planBlock, withHistory: readAt - start, historyBlock });
}
