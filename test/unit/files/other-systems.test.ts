import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { Disk } from '../../../src/files/disk';
import { fileKey, pathBelow } from '../../../src/files/same-file';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { folderWith, page, read } from '../../support/files';
import { Memory } from '../../support/memory';

describe('The same file', () => {
  it('has one key, whatever the accents, the drive letter or the host', () => {
    for (const [a, b] of [
      ['docs/qualität.md', 'docs/qualität.md'.normalize('NFD')],
      ['C:\\Docs\\a.md', '/c:/Docs/a.md'],
      ['\\\\Server\\share\\a.md', '//server/share/a.md'],
    ])
      assert.equal(fileKey(a, false), fileKey(b, false));
    assert.notEqual(fileKey('//one/share/a.md', true), fileKey('//other/share/a.md', true));
  });

  it('has any case only where the case does not count', () => {
    assert.equal(fileKey('Docs/Über.md', true), fileKey('docs/über.MD', true));
    assert.notEqual(fileKey('Docs/a.md', false), fileKey('docs/a.md', false));
    assert.notEqual(fileKey('//wsl.localhost/Debian/A.md'), fileKey('//wsl.localhost/Debian/a.md'));
  });

  it('is found below its folder', () => {
    assert.equal(
      pathBelow('/C:/Prüfung/', '/c:/Prüfung/Docs/ä.md'.normalize('NFD'), false),
      'Docs/a\u0308.md',
    );
    assert.equal(pathBelow('//Server/Share', '//server/share/A.md', true), 'A.md');
    assert.equal(pathBelow('/', '/a/b', false), 'a/b');
    assert.equal(pathBelow('/repo', '/repo', false), '');
    assert.equal(pathBelow('/repo', '/repository/a.md', true), undefined);
    assert.equal(pathBelow('//server/repo', '/repo/a.md', true), undefined);
  });
});

/** As on macOS. */
class Forgiving extends Memory {
  read(path) {
    return super.read([...this.files.keys()].find((each) => fileKey(each, true) === fileKey(path, true)));
  }
}

describe('A workspace', () => {
  const sectionOf = async (workspace) => (await scan(workspace))[0].sad.sections[0];

  it('hears of a change under another spelling', async () => {
    const stored = 'Qualität/Ziele.md'.normalize('NFD');
    const memory = new Forgiving({ [stored]: page('level: 1') });
    const workspace = new Workspace(memory);
    assert.equal((await sectionOf(workspace)).level, 1);
    assert.ok(workspace.hasRead('qualität/ziele.md') && workspace.isListable('qualität/new.md'));
    assert.equal(workspace.spelled(stored.normalize('NFC')), stored);

    memory.files.set(stored, page('level: 2'));
    workspace.changed('qualität/ziele.md');
    assert.equal((await sectionOf(workspace)).level, 2);
    memory.files.set(stored, page('level: 3'));
    workspace.restructured(new Set(['QUALITÄT']));
    assert.equal((await sectionOf(workspace)).level, 3);
  });

  it('takes a file in the wrong case for the same only where the disk does', async () => {
    const files = {
      'sad.yaml': 'sections: [{ id: a, file: docs/runtime.md }]',
      'Docs/Runtime.md': '# Run\n',
    };
    const [forgiving, strict] = [new Forgiving(files), new Memory(files)].map((each) => new Workspace(each));
    assert.equal((await sectionOf(forgiving)).file, 'Docs/Runtime.md');
    assert.equal((await sectionOf(strict)).file, 'docs/runtime.md');
  });
});

describe('A disk', () => {
  const failure = (code) => Promise.reject(Object.assign(new Error(code), { code }));
  const CHANGE = { path: 'a.md', before: 'old', after: 'new' };

  it('writes although a scanner holds the file for a moment', async () => {
    const folder = folderWith({ 'a.md': 'old' });
    const faults = ['EPERM', 'EBUSY'];
    const rename = (from, to) => (faults.length > 0 ? failure(faults.shift()) : fs.rename(from, to));
    await new Disk(folder, { ...fs, rename }).write(CHANGE);
    assert.equal(read(folder, 'a.md'), 'new');
  });

  it('says so, and leaves nothing behind, if the file stays held', async () => {
    const folder = folderWith({ 'a.md': 'old' });
    const disk = new Disk(folder, { ...fs, rename: () => failure('EBUSY') });
    await assert.rejects(disk.write(CHANGE), /a\.md was not changed\. Another program may hold it \(EBUSY\)/);
    assert.deepEqual([readdirSync(folder), read(folder, 'a.md')], [['a.md'], 'old']);
  });

  it('reads and writes where the system cannot name real paths, and still stays inside', async () => {
    const both = folderWith({ 'in/a.md': 'old', 'secret.md': '' });
    const disk = new Disk(`${both}/in`, { ...fs, realpath: () => failure('EISDIR') });
    await disk.write(CHANGE);
    await disk.write({ path: 'new/b.md', before: undefined, after: 'b' });
    assert.deepEqual(
      [await disk.read('a.md'), await disk.read('new/b.md'), await disk.read('c.md')],
      ['new', 'b', undefined],
    );
    await assert.rejects(disk.read('../secret.md'), { code: 'outside-workspace' });
  });
});
