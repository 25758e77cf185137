import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { filesOf, generateSad } from '../../bench/generate';
import { TABS } from '../../src/webview/protocol';
import { useVsCode } from '../support/editor';
import { cli, copyOf, eventually, folderWith, read } from '../support/files';

const titlesOf = ({ raises }) => raises.map(({ title }) => title);

describe('The panel', () => {
  const open = useVsCode();

  it('takes an iteration from what-if to accepted and done, across a reload', async () => {
    const folder = copyOf('examples/larder');
    const [config, quality, context] = ['sad.yaml', 'docs/10-quality.md', 'docs/03-context.md'];
    const original = Object.fromEntries([config, quality, context].map((path) => [path, read(folder, path)]));
    const window = await open(folder);
    const { panel, page } = window;
    const button = (name) => panel.getByRole('button', { name, exact: true });
    await window.plan();

    await panel.locator('#budget').fill('31');
    await panel.locator('#budget').press('ArrowRight');
    const larger = cli('plan', folder, '--budget', '32', '--json').json;
    await window.shows('#budget-used', `${larger.cost} of 32 hours`);
    await window.shows('#raises .title', ...titlesOf(larger));
    await window.row(`${larger.cost} of 32 hours`).waitFor();

    await panel.getByLabel('Pin or skip Quality scenarios').selectOption('2');
    await panel.locator('.shift.entered', { hasText: 'Quality scenarios' }).waitFor();
    await panel.locator('.shift.left', { hasText: 'Crosscutting concepts' }).waitFor();
    for (const path of [config, quality]) assert.equal(read(folder, path), original[path]);

    await button('Save').click();
    await panel.locator('.what-if:not(.unsaved)').waitFor();
    assert.equal(read(folder, config), original[config].replace('budget: 24', 'budget: 32'));
    assert.equal(read(folder, quality).replace('  pin: some-detail\n', ''), original[quality]);
    const saved = cli('plan', folder, '--json').json;
    assert.ok(titlesOf(saved).includes('Quality scenarios'));
    await window.shows('#raises .title', ...titlesOf(saved));

    assert.ok(!existsSync(join(folder, 'sad-plan.yaml')));
    await button('Accept plan').click();
    await window.shows('#progress', `0 of ${saved.raises.length} done, ${saved.cost} hours left`);
    const accepted = read(folder, 'sad-plan.yaml');
    assert.match(accepted, /id: quality/);

    await panel.locator('.accepted summary').click();
    await panel.getByLabel('Mark Context and scope as done').click();
    const left = saved.cost - saved.raises.find(({ id }) => id === 'context').cost;
    const progress = `1 of ${saved.raises.length} done, ${left} hours left`;
    await window.shows('#progress', progress);
    assert.equal(read(folder, context), original[context].replace('level: overview', 'level: some-detail'));

    await panel.locator('#tab-matrix').click();
    await panel.locator('#matrix').waitFor();
    await window.run('Developer: Reload Window');
    await page.waitForEvent('load');
    await window.shows('#progress', progress);
    await panel.locator('#matrix').waitFor();
    await window.row(progress).waitFor();
    await page.locator('.statusbar').getByText(`SAD: ${progress}`).waitFor();

    await button('Accept plan').click();
    const dialog = page.locator('.monaco-dialog-box', { hasText: progress });
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    assert.equal(read(folder, 'sad-plan.yaml'), accepted);
  });

  it('edits a weight, a priority and the budget from its charts, and resets them', async () => {
    const window = await open(copyOf('examples/larder'));
    const { panel } = window;
    await window.plan();
    await panel.getByLabel('Priority of sponsor').fill('9');
    await panel.locator('#tab-plan').press('ArrowRight');
    await panel.locator('#curve .knee').waitFor();
    await panel.locator('#curve').click();
    await panel.locator('#tab-matrix').click();
    await panel.getByRole('button', { name: /^operations .* in Deployment view/ }).click();
    await panel.getByLabel('Weight of operations').fill('1');
    await window.shows('#shifts strong', 'What if: 3 unsaved changes.');

    await panel.getByRole('button', { name: 'Reset' }).click();
    await window.shows('#budget-used', '23 of 24 hours');
    await window.shows('#gain', '+35.83');
    await panel.locator('#tab-graph').click();
    await panel.locator('.node', { hasText: '3. Runtime view' }).click();
    await window.line('id: runtime').waitFor();
  });

  it('marks a section done from its CodeLens, which the editor can undo', async () => {
    const folder = copyOf('examples/larder');
    const original = read(folder, 'docs/07-deployment.md');
    const window = await open(folder);
    await window.plan();
    await window.row('Deployment view').click();
    await window.editor.locator('.codelens-decoration').getByText('Mark as done').click();
    await window.editor.locator('.view-line', { hasText: /^\s+level:\ssome-detail/ }).click();
    assert.equal(
      read(folder, 'docs/07-deployment.md'),
      original.replace('level: overview', 'level: some-detail'),
    );
    await window.page.keyboard.press('Control+z');
    await window.page.keyboard.press('Control+s');
    await eventually(() => assert.equal(read(folder, 'docs/07-deployment.md'), original));
  });

  it('exports the report that the command line does', async () => {
    const folder = copyOf('examples/larder');
    const window = await open(folder);
    await window.plan();
    await window.panel.getByRole('button', { name: 'Export…' }).click();
    await window.option('HTML report').click();
    await eventually(async () => assert.match(await window.input.inputValue(), /sad-plan\.html$/));
    await window.input.press('Enter');
    await window.toast('Exported to sad-plan.html').waitFor();
    assert.equal(read(folder, 'sad-plan.html'), cli('plan', folder, '--format', 'html').stdout);
  });

  it('draws only what matters of 1,000 sections, and filters them', async () => {
    const window = await open(folderWith(filesOf(generateSad(1000))));
    await window.plan();
    for (const [tab, selector] of [
      ['graph', '.node'],
      ['matrix', '#matrix tbody tr'],
      ['plan', '.row'],
    ]) {
      await window.panel.locator(`#tab-${tab}`).click();
      await window.panel.locator(selector).first().waitFor();
      assert.ok((await window.panel.locator(selector).count()) <= 60, tab);
    }
    await window.panel.locator('input.filter').fill('Section 987');
    await window.shows('.row .title', 'Section 987');
  });
});

for (const theme of ['Default Light Modern', 'Default Dark Modern', 'Default High Contrast']) {
  describe(`The panel in ${theme}`, () => {
    const open = useVsCode({ settings: { 'workbench.colorTheme': theme } });

    it('breaks no accessibility rule on any tab', async () => {
      const window = await open(copyOf('examples/larder'));
      await window.plan();
      const main = window.panel.locator('main');
      await main.evaluate(axe.source);
      for (const tab of TABS) {
        await window.showTab(tab);
        const { violations, passes } = await main.evaluate((element) => globalThis.axe.run(element));
        assert.ok(passes.length > 0);
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${tab}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          [],
        );
      }
    });
  });
}
