import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually, page, read } from '../support/files';
import { repositoryWith } from '../support/git';
import { addFolders, execute, folderBeside, logged, placeOf, planned, problemsIn, show } from './workbench';

const CHECKS = 'budget: 4\nchecks: { dead-reference: 0.25, dead-name: 0.25, unfinished: 1 }\n';
const section = (body) => page('level: overview\nstakeholders: [developer]', body);
const bell = (name) => `export class ${name} {\n  ring(): void {}\n  stop(): void {}\n}\n`;

describe('Findings', () => {
  it('applies every sure fix in all pages as one edit, which one undo takes back', async () => {
    const pages = {
      'a.md': section('# A\n\n`RingScheduler` calls the harbour.\n\nNobody else uses `RingScheduler`.\n'),
      'b.md': section('# B\n\nThe limits are in `src/tide/limits.ts`, and `RingScheduler` reads them.\n'),
    };
    const limits = 'export const LIMIT = 480;\n';
    const folder = folderBeside({ 'sad.yaml': `${CHECKS}code: { root: . }\n` });
    const repository = repositoryWith(
      { ...pages, 'src/bell.ts': bell('RingScheduler'), 'src/tide/limits.ts': limits },
      { 'src/bell.ts': bell('BellPlanner'), 'src/tide/limits.ts': null, 'src/tide/bounds.ts': limits },
    );
    cpSync(repository, folder, { recursive: true });
    await addFolders(folder);
    await execute('sadPlanner.plan', vscode.Uri.file(folder));
    await execute('sadPlanner.applySuggestions');
    for (const [path, text] of Object.entries(pages))
      assert.equal(
        read(folder, path),
        text.replaceAll('RingScheduler', 'BellPlanner').replace('limits.ts', 'bounds.ts'),
      );

    const [b, a] = [await show(`${folder}/b.md`), await show(`${folder}/a.md`)];
    await execute('undo');
    await eventually(() => assert.deepEqual([a.getText(), b.getText()], Object.values(pages)));
  });

  it('shows a hole as information and a dead link as a warning, with no code key, and selects each whole', async () => {
    const { open } = await planned({
      'sad.yaml': CHECKS,
      'a.md': section(
        '# A\n\nThe harbours are in [the list](harbours.md).\n\nTODO: say who is called first.\n',
      ),
    });
    const document = await open('a.md');
    await eventually(() =>
      assert.deepEqual(problemsIn(document), [
        ['dead-reference', 'harbours.md'],
        ['unfinished', 'TODO'],
      ]),
    );
    const { Warning, Information } = vscode.DiagnosticSeverity;
    assert.deepEqual(
      vscode.languages.getDiagnostics(document.uri).map(({ severity }) => severity),
      [Warning, Information],
    );
    await execute('sadPlanner.openFinding', 'a');
    await eventually(() =>
      assert.equal(document.getText(vscode.window.activeTextEditor.selection), 'harbours.md'),
    );
  });

  it('logs an unexpected error with its stack, and goes on', async () => {
    const { open } = await planned({ 'sad.yaml': CHECKS, 'a.md': section('# A\n') });
    await execute('sadPlanner.openFinding', { code: 'no such check' });
    await eventually(async () => assert.equal((await logged(/\[error\] TypeError/)).length, 1));
    assert.ok((await logged(/^\s+at .*extension\.js/)).length > 0);
    const document = await open('a.md');
    assert.equal(
      (await execute('vscode.executeHoverProvider', document.uri, placeOf(document, 'overview'))).length,
      1,
    );
  });
});
