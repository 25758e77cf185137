import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Disk } from '../../../src/files/disk';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { folderWith } from '../../support/files';

const SAMPLES = [
  ['Windows-1251', 'Вид развёртывания', 'c2e8e420f0e0e7e2b8f0f2fbe2e0ede8ff'],
  ['Windows-1251', 'Шлюз', 'd8ebfee7'],
  ['GBK', '运行时视图', 'd4cbd0d0cab1cad3cdbc'],
  ['Shift-JIS', '実行時ビュー', '8ec08d738e9e83728385815b'],
  ['Shift-JIS', '概要', '8a549776'],
  ['EUC-KR', '런타임 뷰', 'b7b1c5b8c0d320bae4'],
  ['Windows-1250', 'Widok wdrożenia i jakość', '5769646f6b207764726fbf656e69612069206a616b6f9ce6'],
  ['UTF-8 with stray bytes', 'Größe – Maß', '4772c3b6c39f652096204d61c39f'],
];

describe('A file in a code page', () => {
  const bytesOf = (hex, level) =>
    Buffer.concat([
      Buffer.from('---\nsad:\n  title: '),
      Buffer.from(hex, 'hex'),
      Buffer.from(`\n  level: ${level}\n---\n`),
    ]);

  for (const [encoding, title, hex] of SAMPLES) {
    it(`reads "${title}" as ${encoding}, says so, and writes no other byte`, async () => {
      const disk = new Disk(folderWith({ 'a.md': bytesOf(hex, 1) }));
      const [{ sad, diagnostics }] = await scan(new Workspace(disk));
      assert.equal(sad.sections[0].title, title);
      assert.deepEqual(
        diagnostics.map(({ severity, code, line }) => [severity, code, line]),
        [['warning', 'guessed-encoding', 3]],
      );
      assert.ok(diagnostics[0].message.includes(`read as ${encoding}`));

      const before = await disk.read('a.md');
      await disk.write({ path: 'a.md', before, after: before.replace('level: 1', 'level: 2') });
      assert.deepEqual(readFileSync(join(disk.root, 'a.md')), bytesOf(hex, 2));
    });
  }

  it('is not warned of where it is plainly Western', async () => {
    for (const title of [
      'Größe, Qualität',
      'Visão da solução é útil',
      '«Été» à côté',
      '¿Qué año?',
      'ÄÖÜ äöüß',
    ]) {
      const folder = folderWith({ 'a.md': bytesOf(Buffer.from(title, 'latin1').toString('hex'), 1) });
      const [{ sad, diagnostics }] = await scan(new Workspace(new Disk(folder)));
      assert.deepEqual([sad.sections[0].title, diagnostics], [title, []]);
    }
  });

  it('refuses a write that it could not make without damage', async () => {
    for (const [[, title, hex], added] of [
      [SAMPLES[0], '架'],
      [SAMPLES.at(-1), '!'],
    ]) {
      const disk = new Disk(folderWith({ 'a.md': bytesOf(hex, 1) }));
      const before = await disk.read('a.md');
      await assert.rejects(
        disk.write({ path: 'a.md', before, after: before.replace(title, title + added) }),
        /Save the file as UTF-8/,
      );
      assert.deepEqual(readFileSync(join(disk.root, 'a.md')), bytesOf(hex, 1));
    }
  });
});
