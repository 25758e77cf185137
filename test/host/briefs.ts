import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, page, read } from '../support/files';
import { prose } from '../support/kiosk';
import { execute, hoverAt, planned, replace } from './workbench';

const lensesOf = async ({ uri }) =>
  (await execute('vscode.executeCodeLensProvider', uri)).map(({ command }) => command.command);

describe('Work on a section', () => {
  const SAD = {
    'sad.yaml': 'budget: 2\n',
    'context.md': page('id: context\nlevel: empty\nstakeholders: [operations]', '# Context\n'),
  };

  it('inserts an outline as one step of typing, and copies the brief', async () => {
    const { folder, open } = await planned(SAD);
    await execute('sadPlanner.insertOutline', 'context');
    const context = await open('context.md');
    assert.match(context.getText(), /^## /m);
    assert.equal(read(folder, 'context.md'), SAD['context.md']);
    await execute('undo');
    await eventually(() => assert.equal(context.getText(), SAD['context.md']));

    await execute('sadPlanner.copyBrief', 'context');
    assert.match(await vscode.env.clipboard.readText(), /^# Context\n[^]*- \[ \] .*diagram/);
  });

  it('ticks items in the hover, and offers the mark in a lens once all are there', async () => {
    const { open } = await planned(SAD);
    const context = await open('context.md');
    await eventually(async () => assert.match(await hoverAt(context, 'empty'), /☐ .*diagram/));
    assert.deepEqual(await lensesOf(context), ['sadPlanner.insertOutline', 'sadPlanner.copyBrief']);
    await replace(context, '# Context\n', `# Context\n\n${prose(30)}\n![Context](context.png)\n`);
    await eventually(async () => assert.match(await hoverAt(context, 'empty'), /☑ .*diagram/));
    assert.deepEqual(await lensesOf(context), ['sadPlanner.markDone', 'sadPlanner.copyBrief']);
  });

  it('creates a missing page with its outline', async () => {
    const { folder } = await planned({
      'sad.yaml':
        'budget: 2\nsections:\n  - { id: context, title: Context, file: new/context.md, stakeholders: [ops] }\n',
    });
    await execute('sadPlanner.insertOutline', 'context');
    assert.match(read(folder, 'new/context.md'), /^# Context\n[^]*^## /m);
  });

  it('never marks a repair, which is done when its finding is gone', async () => {
    const files = {
      'sad.yaml': 'budget: 1\ncode: { root: . }\n',
      'src/billing/tax.ts': '',
      'src/orders/cart.ts': '',
      'blocks.md': page(
        'level: overview\nstakeholders: [developer]',
        '# Blocks\n\nOrders are in `src/orders/`, and invoices in `src/invoices/`.\n',
      ),
    };
    const { folder, open } = await planned(files);
    await execute('sadPlanner.accept');
    const blocks = await open('blocks.md');
    const hover = await hoverAt(blocks, 'overview');
    assert.match(hover, /Agreed: repair 1 dead path/);
    assert.doesNotMatch(hover, /Mark as done/);
    await execute('sadPlanner.markDone', 'blocks');
    assert.equal(read(folder, 'blocks.md'), files['blocks.md']);
    await replace(blocks, 'src/invoices', 'src/billing');
    await eventually(async () => assert.doesNotMatch(await hoverAt(blocks, 'overview'), /Agreed|dead path/));
  });

  it('tells a firm choice from a close call', async () => {
    const section = (effort, weight) =>
      page(`level: 0\neffort: [${effort}, 99, 99]\nstakeholders: { ops: ${weight} }`);
    const { open } = await planned({
      'sad.yaml': 'budget: 6.5\n',
      'vital.md': section(0.1, 50),
      'left.md': section(4.2, 1.01),
      'right.md': section(4.2, 1),
    });
    const [vital, left] = [await open('vital.md'), await open('left.md')];
    await eventually(async () => assert.match(await hoverAt(vital, 'level'), /_Firm\._/));
    assert.match(await hoverAt(left, 'level'), /_Close call\._ .*right would take its place/);
  });
});
