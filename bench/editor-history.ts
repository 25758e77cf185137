import { basename, resolve } from 'node:path';
import { runInHost } from '../test/support/host';
import { duration, table } from './report';

/** How soon the editor shows a plan of a real checkout, and how long reading its history holds the editor up. */
export async function benchHistoryInEditor(checkouts: readonly string[]) {
  const row = table('History in the extension host', [
    'Repository',
    'First plan',
    'Longest block until then',
    'With history',
    'Longest block while reading it',
  ]);
  for (const checkout of checkouts) {
    process.env.SAD_CHECKOUT = resolve(checkout);
    const { firstPlan, planBlock, withHistory, historyBlock } = await runInHost('bench/history-in-host.ts');
    row(basename(checkout), ...[firstPlan, planBlock, withHistory, historyBlock].map(duration));
  }
}
