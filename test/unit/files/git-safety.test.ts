import assert from 'node:assert/strict';
import { chmodSync, existsSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findGit } from '../../../src/files/git/find-git';
import { openFolder } from '../../../src/pipeline/open';
import { pathsIn } from '../../support/code';
import { folderWith } from '../../support/files';
import { change, git, repositoryWith } from '../../support/git';

const type = (name) => `class ${name}:\n    heat = 1\n`;
const ROPE = 'def pull():\n    one()\n    two()\n    three()\n';
const renamed = () =>
  repositoryWith(
    {
      'sad.yaml':
        'code: {}\nchecks: [dead-reference, dead-name]\nsections: [{ id: a, file: a.md, level: 1 }]\n',
      'a.md': '# A\n\n`ConeWatcher`, `src/rope.py`, `--output=x/y.py` and `:(top)src/*.py`.\n',
      'src/a.py': type('ConeWatcher'),
      'src/rope.py': ROPE,
    },
    { 'src/a.py': type('HeatTracker'), 'src/rope.py': null, 'src/cord.py': `${ROPE}    four()\n` },
  );
const FOUND = ['ConeWatcher → HeatTracker', 'src/rope.py → src/cord.py'];

/** A program that leaves a mark when it is run. */
function trap() {
  const folder = folderWith({ trap: '#!/bin/sh\n: > "$0.ran"\ncat\n' });
  const program = join(folder, 'trap');
  chmodSync(program, 0o755);
  return { program, hasRun: () => existsSync(`${program}.ran`) };
}

(process.platform === 'win32' ? describe.skip : describe)('Git', () => {
  it("runs no program of the repository's configuration, and leaves the index alone", async () => {
    const [folder, { program, hasRun }] = [renamed(), trap()];
    const keys = [
      'core.fsmonitor',
      'core.pager',
      'pager.log',
      'diff.external',
      'diff.x.textconv',
      'diff.x.command',
      'filter.a=b.clean',
      'filter.a=b.smudge',
      'gpg.program',
    ];
    for (const key of keys) git(folder, 'config', key, program);
    git(folder, 'config', 'log.showSignature', 'true');
    change(folder, { '.git/info/attributes': '* diff=x filter=a=b\n' });
    // An index no newer than its files makes git compare their content.
    utimesSync(join(folder, '.git/index'), 1, 1);
    const index = readFileSync(join(folder, '.git/index'));
    assert.deepEqual([pathsIn((await openFolder(folder)).projects[0]), hasRun()], [FOUND, false]);
    assert.deepEqual(readFileSync(join(folder, '.git/index')), index);
    git(folder, 'status');
    assert.ok(hasRun(), 'plain git springs the trap');
  });

  it('fetches nothing for a partial clone, and says what it lacks', async () => {
    const [origin, clone, { program, hasRun }] = [renamed(), join(folderWith({}), 'clone'), trap()];
    git(origin, 'config', 'uploadpack.allowFilter', 'true');
    git('.', 'clone', '-q', '--filter=blob:none', pathToFileURL(origin).href, clone);
    git(clone, 'config', 'remote.origin.uploadpack', program);
    git(clone, 'config', 'protocol.file.allow', 'always');
    const [project] = (await openFolder(clone)).projects;
    assert.deepEqual([pathsIn(project), hasRun()], [['src/rope.py'], false]);
    assert.match(project.sad.checked.notes.join(), /partial clone/);
  });

  it('is not taken from a relative entry of the PATH, and its lack is explained', async () => {
    const [folder, path, cwd] = [renamed(), process.env.PATH, process.cwd()];
    change(folder, { git: '#!/bin/sh\n' });
    chmodSync(join(folder, 'git'), 0o755);
    try {
      process.chdir(folder);
      process.env.PATH = '.:';
      assert.deepEqual(await findGit(folder, {}), {
        history: 'none',
        reason: 'Git was not found. Install it, or put it on the PATH.',
      });
    } finally {
      process.env.PATH = path;
      process.chdir(cwd);
    }
  });

  it('gives its reason where it refuses a repository', async () => {
    const folder = renamed();
    change(folder, { '.git/config': '[core]\nrepositoryformatversion = 99\n' });
    assert.match((await findGit(folder, {})).reason, /^Git refuses this repository: .*version/);
  });
});
