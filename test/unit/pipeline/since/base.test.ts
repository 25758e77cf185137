import assert from 'node:assert/strict';
import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkFolder } from '../../../../src/pipeline/check';
import { branchOf, openFolder } from '../../../../src/pipeline/open';
import { CHECKS, PAGE, RENAMES, TOWER, towerWith } from '../../../support/branch';
import { folderWith, linkOrSkip } from '../../../support/files';
import { change, commit, git, repositoryWith } from '../../../support/git';

async function checkSince(dir, ref = 'main', options = {}) {
  const folder = await openFolder(dir, { preview: true, ...options });
  return checkFolder(folder, { strict: true, branch: await branchOf(folder, ref) });
}

const added = async (...args) =>
  (await checkSince(...args)).findings.map(({ path, line }) => `${line} ${path}`);
const pathsSince = async (dir, ref = 'main') =>
  (await branchOf(await openFolder(dir, { history: false }), ref)).paths;

const BOTH = ['3 src/tower/clapper.py', '5 RingScheduler'];
const { 'sad.yaml': config, ...undeclared } = TOWER;

function cloneOf(source, ...flags) {
  const folder = folderWith();
  git(folder, 'clone', '-q', ...flags, pathToFileURL(source).href, '.');
  return folder;
}

describe('What a branch brought', () => {
  it('counts work that is not committed, and leaves the index alone', async () => {
    const top = towerWith(RENAMES, { isCommitted: false });
    const index = readFileSync(join(top, '.git/index'));
    assert.deepEqual(await added(top), BOTH);
    assert.deepEqual(readFileSync(join(top, '.git/index')), index);
    git(top, 'add', '-A');
    assert.deepEqual(await added(top, 'HEAD'), BOTH);
  });

  it('is told from the merge base, whatever the other branch did since', async () => {
    const top = towerWith();
    git(top, 'checkout', '-q', 'main');
    commit(top, { 'docs/parts.md': PAGE.replace(/.*pendulum.*/, '') });
    git(top, 'checkout', '-q', 'topic');
    assert.deepEqual(await added(top), BOTH);
  });

  it('works where the SAD is below the top', async () => {
    const top = towerWith(RENAMES, { folder: 'clock/' });
    assert.deepEqual([await added(top), await added(join(top, 'clock'))], [BOTH, BOTH]);
  });

  it('is the new one of two equal findings, though lines have moved', async () => {
    const page = PAGE.replace('\n\n', '\n\nIt all begins in `src/tower/pendulum.py`.\n\n');
    assert.deepEqual(await added(towerWith({ 'docs/parts.md': page })), ['3 src/tower/pendulum.py']);
  });

  const moved = {
    'docs/parts.md': null,
    'docs/blocks.md': PAGE,
    'sad.yaml': config.replace('parts.md', 'blocks.md'),
  };
  const unchecked = { ...TOWER, 'sad.yaml': config.replace(CHECKS, '') };
  const byHeading = (heading, text = config) => text.replace('level:', `heading: ${heading}, level:`);
  for (const [name, changes, options] of [
    ['adds sad.yaml', { 'sad.yaml': config }, { base: undeclared }],
    ['adds the checks key', { 'sad.yaml': config }, { base: unchecked }],
    ['renames a page', moved, {}],
    ['renames a page, unstaged', moved, { isCommitted: false }],
    ['adds sad.yaml and renames a page', moved, { base: undeclared }],
    [
      'adds the checks key and renames a heading',
      { 'sad.yaml': byHeading('Parts'), 'docs/parts.md': PAGE.replace('Components', 'Parts') },
      { base: { ...TOWER, 'sad.yaml': byHeading('Components', unchecked['sad.yaml']) } },
    ],
  ])
    it(`holds no old fault if it ${name}`, async () => {
      const { findings, since, ok } = await checkSince(towerWith(changes, options));
      assert.deepEqual([findings, since.older, ok], [[], 2, true]);
    });

  it('holds a new module that no section names, and not an old one that moved', async () => {
    const base = {
      ...TOWER,
      'sad.yaml': config.replace('root: .', "modules: ['src/*']\n  describedIn: parts"),
      'src/vane/wind.py': TOWER['src/tower/clapper.py'].replaceAll('strike', 'turn'),
    };
    const changes = {
      'src/vane': null,
      'src/cock/wind.py': base['src/vane/wind.py'],
      'src/dial/face.py': 'HOURS = 12\n',
    };
    assert.deepEqual(await added(towerWith(changes, { base })), ['1 src/dial']);
  });

  it('holds every error, and only new warnings', async () => {
    const base = { ...TOWER, 'sad.yaml': `${config}  - { id: b, dependsOn: nowhere }\ncolour: blue\n` };
    const top = towerWith({ 'sad.yaml': `shade: dark\n${base['sad.yaml']}` }, { base });
    const { diagnostics } = await checkSince(top);
    assert.deepEqual(diagnostics.map(({ severity, line }) => `${severity} ${line}`).sort(), [
      'error 8',
      'warning 1',
    ]);
  });

  it('reads the base through its links', async function () {
    const top = repositoryWith({
      ...TOWER,
      'src/tower/pendulum.py': '',
      'sad.yaml': config.replace('docs/', 'manual/'),
    });
    linkOrSkip(this, top, { manual: 'docs' });
    commit(top, { 'src/tower/pendulum.py': null });
    change(top, { ...RENAMES, 'docs/parts.md': `${PAGE}\nThat is all.\n` });
    assert.deepEqual(await added(top, 'HEAD'), BOTH);
  });
});

describe('The paths of a branch', () => {
  it('are both sides of a rename and new files, and none that was only touched or is ignored', async () => {
    const top = towerWith(RENAMES, { base: { ...TOWER, '.gitignore': '*.log\n' } });
    change(top, { 'notes ü.txt': '', 'run.log': '' });
    utimesSync(join(top, 'docs/parts.md'), 1, 1);
    assert.deepEqual(await pathsSince(top), ['notes ü.txt', ...Object.keys(RENAMES)]);
  });

  it('are refused, with the remedy, wherever they cannot be known', async () => {
    const top = towerWith();
    await assert.rejects(pathsSince(top, 'trunk'), /knows no commit "trunk"\. Name a branch/);
    await assert.rejects(pathsSince(top, '--all'), /knows no commit "--all"/);
    await assert.rejects(pathsSince(top, ''), /knows no commit ""/);
    await assert.rejects(pathsSince(cloneOf(top)), /Did you mean "origin\/main"\?/);
    await assert.rejects(pathsSince(cloneOf(top, '--depth=1'), 'origin/main'), /too shallow.*fetch-depth: 0/);
    await assert.rejects(
      pathsSince(cloneOf(top, '--depth=1', '--no-single-branch'), 'origin/main'),
      /too shallow to hold the merge base/,
    );
    await assert.rejects(pathsSince(folderWith(TOWER)), /in no git repository/);
  });

  it('are known in a partial clone, which cannot give the pages of the base', async () => {
    const top = towerWith({ 'docs/parts.md': `${PAGE}\nThat is all.\n` });
    git(top, 'config', 'uploadpack.allowFilter', 'true');
    const clone = cloneOf(top, '--filter=blob:none');
    assert.deepEqual(await pathsSince(clone, 'origin/main'), ['docs/parts.md']);
    await assert.rejects(checkSince(clone, 'origin/main'), /lacks files of.*without --filter/);
  });
});
