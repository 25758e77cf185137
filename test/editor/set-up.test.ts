import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { useVsCode } from '../support/editor';
import { cli, eventually, folderWith, read } from '../support/files';

const DOCS = {
  'README.md': '# Kiosk\n\nSells tickets.\n',
  'docs/01-introduction-and-goals.md': `# Introduction and Goals

The kiosk sells ferry tickets at the pier. It must keep working when the network is down.

## Stakeholders

| Role | Expectation |
| --- | --- |
| Developers | Know where a change goes |
| Operators | Restart it without help |
`,
  'docs/03-context-and-scope.md': '---\nweight: 3 # menu order\n---\n# Context and Scope\n\nTODO\n',
  'docs/05-building-block-view.md': '# Building Block View\n\n![Blocks](blocks.png)\n',
  'docs/06-runtime-view.md': '# Runtime View\r\n',
};

async function setUp(window, destination) {
  await window.option(destination).click();
  await window.option('Operators').waitFor();
  await window.input.press('Enter');
  await window.option('Apply').waitFor();
}

describe('Setting up in VS Code', () => {
  const open = useVsCode();

  it('goes from undeclared documents to a plan, and creates a missing chapter', async () => {
    const folder = folderWith(DOCS);
    const window = await open(folder);
    await window.run('Plan next SAD iteration');
    await window
      .toast('No sections are declared yet')
      .getByRole('button', { name: 'Set up SAD planning' })
      .click();
    await setUp(window, 'In one sad.yaml');
    await window.line('version: 1').waitFor();
    assert.ok(!existsSync(join(folder, 'sad.yaml')), 'nothing is written before the review ends');
    await window.option('Apply').click();

    await window.panel.locator('#verdict.proven').waitFor();
    const { raises } = cli('plan', folder, '--json').json;
    await window.shows('#raises .title', ...raises.map(({ title }) => title));
    assert.deepEqual((await window.texts('#stakeholders tbody th')).slice(0, 2), ['Developers', 'Operators']);
    for (const [path, text] of Object.entries(DOCS)) assert.equal(read(folder, path), text);

    const { title, file } = cli('status', folder, '--json').json.sections.find(
      ({ id }) => id === 'deployment',
    );
    await window.row(title).click();
    await window.toast('has no page yet').getByRole('button', { name: 'Create' }).click();
    await eventually(() => assert.ok(read(folder, file).includes(`# ${title}`)));
  });

  it('writes front-matter from the welcome view, as one edit that can be undone', async () => {
    const folder = folderWith(DOCS);
    const window = await open(folder);
    await window.page.locator('.activitybar').getByLabel('SAD Planner').first().click();
    await window.page.locator('.part.sidebar').getByRole('button', { name: 'Set up SAD planning' }).click();
    await setUp(window, "In each page's front-matter");
    await window.option('Apply').click();
    await window.panel.locator('#verdict.proven').waitFor();
    assert.match(
      read(folder, 'docs/03-context-and-scope.md'),
      /^---\nweight: 3 # menu order\nsad:\n {2}id: context/,
    );

    assert.ok(existsSync(join(folder, 'sad.yaml')));
    await window.openFile('06-runtime-view.md');
    await window.line('id: runtime').click();
    await window.page.keyboard.press('Control+z');
    await eventually(() => assert.ok(!existsSync(join(folder, 'sad.yaml'))));
    await eventually(async () => {
      await window.run('File: Save All Files');
      for (const [path, text] of Object.entries(DOCS)) assert.equal(read(folder, path), text);
    });
  });
});
