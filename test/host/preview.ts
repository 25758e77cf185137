import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually, read, writeFiles } from '../support/files';
import { KIOSK, prose } from '../support/kiosk';
import { execute, hoverAt, planned, replace } from './workbench';

const namesIn = (folder) => readdirSync(folder).sort();

describe('A preview', () => {
  it('follows typing, new pages and a set-up made elsewhere, and writes nothing', async () => {
    const { folder, open } = await planned(KIOSK);
    const context = await open('docs/03-context-and-scope.md');
    assert.match(await hoverAt(context, 'Context'), /Recommended: empty →/);
    await replace(context, 'TODO', prose(1500));
    await eventually(async () => assert.doesNotMatch(await hoverAt(context, 'Context'), /empty →/));

    writeFiles(folder, { 'docs/12-glossary.md': '# Glossary\n' });
    const glossary = await open('docs/12-glossary.md');
    await eventually(async () => assert.match(await hoverAt(glossary, 'Glossary'), /\*\*Glossary\*\*/));
    assert.deepEqual(namesIn(folder), ['README.md', 'docs']);
    assert.deepEqual(
      vscode.languages
        .getDiagnostics()
        .flatMap(([uri, all]) => (uri.fsPath.startsWith(folder) ? all.map(({ code }) => code) : [])),
      ['dead-reference'],
      'only the picture that is missing',
    );

    writeFiles(folder, {
      'sad.yaml': 'budget: 2\nsections:\n  - { file: docs/12-glossary.md, title: Our words }\n',
    });
    await eventually(async () => assert.match(await hoverAt(glossary, 'Glossary'), /\*\*Our words\*\*/));
  });

  it('keeps the set-up with an accepted plan, as one edit, and comes back when that is undone', async () => {
    const { folder, open } = await planned(KIOSK);
    await execute('sadPlanner.accept');
    assert.deepEqual(namesIn(folder), ['README.md', 'docs', 'sad-plan.yaml', 'sad.yaml']);
    const context = await open('docs/03-context-and-scope.md');
    assert.match(await hoverAt(context, 'Context'), /Agreed/);

    await open('sad.yaml');
    await execute('undo');
    await eventually(() => assert.deepEqual(namesIn(folder), ['README.md', 'docs']));
    await eventually(async () => assert.match(await hoverAt(context, 'Context'), /Recommended/));
  });

  it('keeps the set-up with a section that is marked as done', async () => {
    const { folder } = await planned(KIOSK);
    await execute('sadPlanner.markDone', 'context');
    assert.match(read(folder, 'sad.yaml'), /id: context\n.*-and-scope.md\n(.*\n)?\s+level: (?!empty)/);
  });

  const MARKUPS = {
    adoc: (title) => `= ${title}\n\n`,
    rst: (title) => `${title}\n${'='.repeat(title.length)}\n\n`,
  };
  for (const [extension, heading] of Object.entries(MARKUPS)) {
    it(`gives a section in .${extension} its hover`, async () => {
      const titles = ['Introduction and Goals', 'Context and Scope', 'Building Block View', 'Runtime View'];
      const { open } = await planned(
        Object.fromEntries(
          titles.map((title, i) => [`docs/${i}.${extension}`, heading(title) + prose(i === 1 ? 0 : 60)]),
        ),
      );
      assert.match(await hoverAt(await open(`docs/1.${extension}`), 'Context'), /Recommended: empty →/);
    });
  }
});
