import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { eventually, page, read, writeFiles } from '../support/files';
import {
  addFolders,
  execute,
  folderBeside,
  hoverAt,
  placeOf,
  planned,
  problemsIn,
  replace,
  show,
} from './workbench';

const runtime = (level) => page(`id: runtime\nlevel: ${level}\nstakeholders: [developer]`, '# Runtime\n');
const risks = page(
  'id: risks\ndependsOn: [{ section: runtime, level: 1 }]\nstakeholders: [developer]',
  '# Risks\n',
);

describe('With nested workspace folders', () => {
  const layouts = {
    'the inner one first': ['docs', ['docs', '.']],
    'the outer one first': ['docs', ['.', 'docs']],
    'sad.yaml in the outer one only': ['.', ['docs', '.']],
  };
  for (const [layout, [root, order]] of Object.entries(layouts)) {
    it(`marks as done and goes to a definition: ${layout}`, async () => {
      const folder = folderBeside({
        [`${root}/sad.yaml`]: 'budget: 40\n',
        'docs/runtime.md': runtime('overview'),
        'docs/risks.md': risks,
      });
      await addFolders(...order.map((path) => join(folder, path)));
      await execute('sadPlanner.plan', vscode.Uri.file(join(folder, root, 'sad.yaml')));
      await execute('sadPlanner.markDone', 'runtime');
      assert.equal(read(folder, 'docs/runtime.md'), runtime('detailed'));

      const document = await show(join(folder, 'docs/risks.md'));
      const places = await execute(
        'vscode.executeDefinitionProvider',
        document.uri,
        placeOf(document, 'runtime'),
      );
      assert.deepEqual(
        places.map(({ targetUri }) => targetUri.fsPath),
        [join(folder, 'docs/runtime.md')],
      );
      await replace(document, 'runtime', 'runtim');
      await eventually(() => assert.deepEqual(problemsIn(document), [['unknown-section', 'runtim']]));
    });
  }
});

describe('Where file events are missed', () => {
  const UNWATCHED = {
    '.vscode/settings.json': JSON.stringify({ 'files.watcherExclude': { '**/docs/**': true } }),
    'sad.yaml': 'budget: 40\n',
    'docs/runtime.md': runtime('overview'),
    'docs/risks.md': risks,
  };

  it('reads the disk again to plan', async () => {
    const { folder, open } = await planned(UNWATCHED);
    writeFiles(folder, { 'docs/runtime.md': runtime('detailed') });
    await execute('sadPlanner.plan', vscode.Uri.file(folder));
    assert.match(await hoverAt(await open('docs/risks.md'), 'runtime'), /Left out/);
  });

  it('accepts neither a stale plan nor one that nobody has seen', async () => {
    const { folder } = await planned(UNWATCHED);
    writeFiles(folder, { 'docs/runtime.md': runtime('detailed') });
    await execute('sadPlanner.accept');
    assert.ok(!existsSync(join(folder, 'sad-plan.yaml')));
    await execute('sadPlanner.accept');
    assert.deepEqual(read(folder, 'sad-plan.yaml').match(/id: \w+/g), ['id: risks']);
  });

  it('marks as done in the text that is on the disk', async () => {
    const { folder } = await planned(UNWATCHED);
    writeFiles(folder, { 'docs/runtime.md': `${runtime('overview')}\nMore.\n` });
    await execute('sadPlanner.markDone', 'runtime');
    assert.equal(read(folder, 'docs/runtime.md'), `${runtime('detailed')}\nMore.\n`);
  });
});

describe('With unusual files', () => {
  it('follows a page whose name is decomposed, under its composed name', async () => {
    const name = 'qualität.md';
    const { open } = await planned({
      'sad.yaml': `budget: 2\nsections:\n  - { id: quality, file: ${name.normalize('NFC')}, stakeholders: [developer] }\n`,
      [name.normalize('NFD')]: '# Quality\n',
    });
    const document = await open(name.normalize('NFD'));
    await replace(document, 'Quality', 'Qualities');
    await eventually(async () => assert.match(await hoverAt(document, 'Qualities'), /\*\*Qualities\*\*/));
  });

  it('reads and writes in the encoding of files.encoding', async () => {
    // Too short for any guess: these bytes are letters in a dozen code pages.
    const title = 'Шлюз';
    const bytesAt = async (level) =>
      Buffer.from(
        await vscode.workspace.encode(
          page(`id: gates\ntitle: ${title}\nlevel: ${level}\nstakeholders: [ops]`),
          {
            encoding: 'cp866',
          },
        ),
      );
    const { folder, open } = await planned({
      '.vscode/settings.json': JSON.stringify({ 'files.encoding': 'cp866' }),
      'sad.yaml': 'budget: 2\n',
      'gates.md': await bytesAt(0),
    });
    const document = await open('gates.md');
    assert.ok((await hoverAt(document, 'level')).includes(`**${title}**`));
    assert.deepEqual(problemsIn(document), []);
    await execute('sadPlanner.markDone', 'gates');
    assert.deepEqual(readFileSync(join(folder, 'gates.md')), await bytesAt(1));
  });
});
