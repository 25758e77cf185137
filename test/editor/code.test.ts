import assert from 'node:assert/strict';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { empty } from '../support/code';
import { eventually, folderWith, read, writeFiles } from '../support/files';
import { useSharedWindow } from '../support/windows';

const MAP = '# Code map\n\n- `src/ring`: holds the readings, by `src/ring/keys.py`.\n- `src/bell`: pages.\n';
const SECTIONS =
  'budget: 4\nsections:\n  - { id: map, file: map.md, level: detailed, stakeholders: { developer: detailed } }\n';
const CODE = empty('src/ring/keys.py src/bell/pager.py');
const repository = (files = {}) =>
  folderWith({
    ...CODE,
    'map.md': MAP,
    'sad.yaml': `${SECTIONS}code: { modules: src/*, describedIn: map }\n`,
    ...files,
  });

/** Picks a quick fix at a line and column of the open page. */
async function quickFix(window, place, title) {
  const fix = window.page.locator('.action-widget .monaco-list-row', { hasText: title });
  await eventually(async () => {
    await window.page.keyboard.press('Escape');
    await window.quickOpen(`:${place}`, 'Go to line');
    await window.page.keyboard.press('Control+.');
    await fix.waitFor({ timeout: 3000 });
  });
  // The menu takes a click only after the pointer has moved over it.
  await fix.hover({ force: true });
  await fix.click({ force: true });
}

describe('The code in VS Code', () => {
  const open = useSharedWindow();

  it('plans a repair when a folder goes, until its quick fix is applied', async () => {
    const { window, folder } = await open(repository());
    await window.run('Plan next SAD iteration');
    await window.panel.locator('#nothing-to-do').waitFor();

    rmSync(join(folder, 'src/bell'), { recursive: true });
    await window.shows('#raises .repair .title', 'Code map');
    await window.openFile('map.md');
    await quickFix(window, '4:6', 'Ignore src/bell');
    await window.run('Open planning panel');
    await window.panel.locator('#nothing-to-do').waitFor();
    assert.match(read(folder, 'sad.yaml'), /ignore: \[src\/bell\]/);
  });

  it('corrects a moved path, and adds a line for a new module', async () => {
    const { window, folder } = await open(repository());
    await window.openFile('map.md');
    renameSync(join(folder, 'src/ring/keys.py'), join(folder, 'src/bell/keys.py'));
    writeFiles(folder, empty('src/radio/send.py'));

    await quickFix(window, '3:45', 'Change to src/bell/keys.py');
    await quickFix(window, '1:1', 'Add a line for src/radio');
    await window.page
      .locator('.statusbar')
      .getByText(/^Ln 5,/)
      .waitFor();
    await window.page.keyboard.type('sends.');
    await window.page.keyboard.press('Control+s');
    const expected = `${MAP.replace('ring/keys', 'bell/keys')}- \`src/radio\`: sends.\n`;
    await eventually(() => assert.equal(read(folder, 'map.md'), expected));
    await eventually(async () => assert.equal(await window.editor.locator('.squiggly-warning').count(), 0));
  });

  it('removes the entry of a path that is gone', async () => {
    const { window, folder } = await open(repository({ 'map.md': `${MAP}- \`src/maps\`: draws.\n` }));
    await window.openFile('map.md');
    await quickFix(window, '5:6', 'Remove the entry for src/maps');
    await window.page.keyboard.press('Control+s');
    await eventually(() => assert.equal(read(folder, 'map.md'), MAP));
  });

  it('goes from a section to the code and back, and follows a rename', async () => {
    const { window, folder } = await open(repository());
    const link = (text) =>
      window.editor.locator('.detected-link, .detected-link-active', { hasText: text }).first();
    const activeTab = (name) => window.page.locator('.tab.active', { hasText: name }).waitFor();
    await window.openFile('map.md');
    await link('src/ring/keys.py').click({ modifiers: ['Control'] });
    await activeTab('keys.py');
    await window.run('Show the architecture for this file');
    await activeTab('map.md');

    await link('src/bell').click({ modifiers: ['Control'] });
    await window.page
      .locator('.explorer-folders-view .monaco-list-row.selected', { hasText: 'bell' })
      .waitFor();
    await window.page.keyboard.press('F2');
    await window.page.locator('.explorer-folders-view input').fill('horn');
    await window.page.keyboard.press('Enter');
    await window.toast('names bell').getByRole('button', { name: 'Update 1 mention' }).click();
    await eventually(() => assert.equal(read(folder, 'map.md'), MAP.replace('src/bell', 'src/horn')));
  });

  it('offers the code key to a declared SAD', async () => {
    const { window, folder } = await open(
      repository({ 'sad.yaml': SECTIONS, ...empty('src/radio/send.py') }),
    );
    await window.run('Check the SAD against the code');
    await window.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Add' }).click();
    await window.toast('Found 1 missing module').waitFor();
    assert.match(
      read(folder, 'sad.yaml'),
      /code:\n {2}root: \.\n {2}modules: \[src\/\*\]\n {2}describedIn: map/,
    );
  });

  it('keeps the set-up of a preview when a finding is ignored', async () => {
    const text = `# Architecture\n\n## Aim\n\nIt warns of a flood tide.\n\n#${MAP}- \`src/maps\`: draws.\n`;
    const { window, folder } = await open(folderWith({ ...CODE, 'ARCHITECTURE.md': text }));
    await window.plan();
    await window.openFile('ARCHITECTURE.md');
    assert.ok(!existsSync(join(folder, 'sad.yaml')));
    await quickFix(window, '11:6', 'Keep this set-up, and ignore src/maps');
    await eventually(() => assert.match(read(folder, 'sad.yaml'), /ignore: \[src\/maps\]/));
  });
});
