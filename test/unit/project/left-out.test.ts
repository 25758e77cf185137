import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Disk } from '../../../src/files/disk';
import { Git } from '../../../src/files/git/git';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { folderWith, linkOrSkip, page } from '../../support/files';
import { change, commit, git, repositoryWith } from '../../support/git';
import { Memory } from '../../support/memory';

const section = (id, more = '') => page(`id: ${id}\nlevel: 1${more}`);
const SAD = { 'sad.yaml': 'budget: 4\n', 'docs/tides.md': section('tides') };

/** Each SAD as "root: ids", and each diagnostic as "severity code file". */
async function summary(source) {
  const projects = await scan(source instanceof Workspace ? source : new Workspace(new Disk(source)));
  return [
    ...projects.map(({ sad }) => `${sad.root}: ${sad.sections.map(({ id }) => id).join(' ')}`.trim()),
    ...projects.flatMap(({ diagnostics }) =>
      diagnostics.map((each) => `${each.severity} ${each.code} ${each.file}`),
    ),
  ];
}
const messageIn = async (folder) => (await scan(new Workspace(new Disk(folder))))[0].diagnostics[0].message;

function withSubmodule(files, path, inner) {
  const top = repositoryWith(files);
  git(top, 'clone', '-q', repositoryWith(inner), path);
  commit(top);
  return top;
}

describe('The pages that git says belong', () => {
  it('include a tracked one that a rule ignores, and not its untracked neighbour', async () => {
    const top = repositoryWith({ ...SAD, 'docs/release/locks.md': section('locks') });
    change(top, { '.gitignore': 'release/\n', 'docs/release/copy.md': section('locks') });
    assert.deepEqual(await summary(top), [': locks tides']);
    assert.deepEqual(await summary(join(top, 'docs')), [': locks tides']);
  });

  it('are the same however the ignore file was saved', async () => {
    const top = repositoryWith(SAD);
    change(top, { 'Entwürfe/a.md': section('a'), 'b.copy.md': section('b') });
    const text = 'Entwürfe/\n*.copy.md\n';
    for (const bytes of [
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      text.replaceAll('\n', '\r'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ]) {
      change(top, { '.gitignore': bytes });
      assert.deepEqual(await summary(top), [': tides']);
    }
  });

  it('include all of an ignored folder that is opened itself', async () => {
    const top = repositoryWith({ 'out/a.md': section('a') });
    change(top, { '.gitignore': 'out/\n', 'out/b.md': section('b') });
    assert.deepEqual(await summary(join(top, 'out')), [': a b']);
  });

  it("leave out what the user's own file ignores, and say so unless it is a copy", async () => {
    const top = repositoryWith(SAD);
    change(top, { '.git/own': '.history/\n', '.history/tides_1.md': section('tides') });
    git(top, 'config', 'core.excludesFile', join(top, '.git/own'));
    assert.deepEqual(await summary(top), [': tides']);
    change(top, { '.history/weirs.md': section('weirs') });
    assert.deepEqual(await summary(top), [': tides', 'information left-out .history/weirs.md']);
  });

  it('leave out another work tree, and say so where it has more', async () => {
    const top = repositoryWith({ 'docs/sad.yaml': '', 'docs/tides.md': section('tides') });
    git(top, 'worktree', 'add', '-q', 'trees/next');
    assert.deepEqual(await summary(top), ['docs: tides']);
    change(top, { 'trees/next/docs/weirs.md': section('weirs') });
    assert.deepEqual(await summary(top), ['docs: tides', 'information left-out trees/next/docs/weirs.md']);
    assert.deepEqual(await summary(join(top, 'trees/next')), ['docs: tides weirs']);
  });

  it('say what a sparse checkout leaves out', async () => {
    const top = repositoryWith({
      ...SAD,
      'sad.yaml': 'sections:\n  - { id: pumps, file: far/pumps.adoc }\n',
      'far/pumps.adoc': '= Pumps\n',
      'far/weirs.md': section('weirs'),
      'other/sad.yaml': '',
    });
    git(top, 'sparse-checkout', 'set', '--cone', 'docs');
    assert.deepEqual(await summary(top), [
      ': pumps tides',
      'warning missing-file sad.yaml',
      'information left-out other/sad.yaml',
      'information left-out sad.yaml',
    ]);
    assert.match(await messageIn(top), /sparse checkout leaves out far\/pumps\.adoc/);
  });

  it('are those of our own rules where git fails, with a warning', async () => {
    const top = repositoryWith(SAD);
    change(top, { '.git/index': 'damaged' });
    assert.deepEqual(await summary(top), [': tides', 'warning git-failed docs/tides.md']);
  });

  it('are all the files of a commit, whatever the rules and the index say', async () => {
    const files = Object.assign(new Memory({ ...SAD, '.gitignore': 'docs\n' }), {
      commit: '5e'.repeat(20),
      git: () => assert.fail('The index tells nothing of a commit.'),
    });
    assert.deepEqual(await summary(new Workspace(files)), [': tides']);
  });

  it('follow the editor, and ask git once for each change that it could see', async () => {
    const top = repositoryWith({ ...SAD, '.gitignore': 'drafts/\n' });
    const disk = new Disk(top);
    const program = await disk.git();
    let listings = 0;
    program.records = (...args) => ++listings && Git.prototype.records.apply(program, args);
    const workspace = new Workspace(disk);
    const after = async (tell) => (tell(), [...(await summary(workspace)), listings]);
    assert.deepEqual(await after(() => {}), [': tides', 1]);

    change(top, { 'docs/weirs.md': section('weirs'), 'docs/tides.md': null, 'drafts/a.md': section('a') });
    const paths = new Set(['docs/weirs.md', 'docs/tides.md', 'drafts']);
    assert.deepEqual(await after(() => workspace.restructured(paths)), [': weirs', 2]);
    assert.deepEqual(await after(() => workspace.changed('docs/weirs.md')), [': weirs', 2]);
    for (let keystroke = 0; keystroke < 3; keystroke++)
      assert.deepEqual(await after(() => workspace.changed('.gitignore')), [': weirs', 3]);
    git(top, 'add', '--force', 'drafts');
    assert.ok(workspace.hasRead('.git/index'));
    assert.deepEqual(await after(() => workspace.changed('.git/index')), [': weirs a', 4]);
  });
});

describe('A submodule', () => {
  it('is no part of the SAD around it, and a message says so', async () => {
    const top = withSubmodule(SAD, 'libs/gauge', { 'tides.md': section('tides') });
    assert.deepEqual(await summary(top), [': tides', 'information left-out libs/gauge/tides.md']);
    change(top, { 'libs/gauge/floats.md': section('floats') });
    assert.deepEqual(await summary(top), [': tides', 'warning left-out libs/gauge/floats.md']);
    change(top, { 'sad.yaml': 'exclude: libs/gauge\n' });
    assert.deepEqual(await summary(top), [': tides']);
  });

  it('keeps a SAD of its own', async () => {
    const top = withSubmodule(SAD, 'libs/gauge', SAD);
    assert.deepEqual(await summary(top), [': tides', 'libs/gauge: tides']);
  });

  it('counts where the SAD lives in it', async () => {
    const top = withSubmodule({ 'README.md': '' }, 'wiki', { 'weirs.md': section('weirs'), 'pumps.rst': '' });
    assert.deepEqual(await summary(top), [': weirs']);
    for (const [files, ids] of [
      [{ 'sad.yaml': 'include: [docs, wiki/*.md]\n' }, 'tides weirs'],
      [{ 'sad.yaml': 'sections:\n  - { id: pumps, file: wiki/pumps.rst }\n' }, 'pumps tides weirs'],
      [{ 'docs/tides.md': section('tides', '\ndependsOn: weirs') }, 'tides weirs'],
    ]) {
      change(top, { ...SAD, ...files });
      assert.deepEqual(await summary(top), [`: ${ids}`]);
    }
  });

  it('that is not checked out is named as the reason for a missing page', async () => {
    const config = { 'sad.yaml': 'sections:\n  - { file: wiki/weirs.md, level: 1 }\n' };
    const clone = folderWith({});
    git(clone, 'clone', '-q', withSubmodule(config, 'wiki', { 'weirs.md': '' }), '.');
    assert.match(await messageIn(clone), /not checked out\. Run: git submodule update --init wiki$/);
  });
});

describe('A file above the open folder', () => {
  const FILES = { 'NOTES.rst': 'Ebb and flow.\n', 'docs/a.rst': '' };
  const read = async (folder, path) => {
    const result = await new Workspace(new Disk(join(folder, 'docs'))).read(path);
    return result?.text ?? result?.code;
  };

  it('is read inside the repository, and nowhere else', async function () {
    const top = repositoryWith(FILES);
    change(top, { '../beside.rst': 'Of another project.\n' });
    assert.equal(await read(top, '../NOTES.rst'), 'Ebb and flow.\n');
    assert.equal(await read(top, '../gone.rst'), undefined);
    for (const path of ['../../beside.rst', '../.git/config'])
      assert.equal(await read(top, path), 'outside-workspace');
    assert.equal(await read(folderWith(FILES), '../NOTES.rst'), 'outside-workspace');
    linkOrSkip(this, top, { 'out.rst': '../beside.rst', 'in.rst': '.git/config' });
    for (const path of ['../out.rst', '../in.rst']) assert.equal(await read(top, path), 'outside-workspace');
  });
});

describe('Whether a missing file is ignored', () => {
  it('is told by the rules on the way to it', async () => {
    const workspace = new Workspace(new Memory({ '.gitignore': '*.tmp\n', 'docs/.gitignore': 'made/\n' }));
    const paths = ['docs/made/deep/a.md', 'docs/new/a.tmp', 'made/a.md', 'docs/a.md'];
    assert.deepEqual(await Promise.all(paths.map((path) => workspace.isIgnored(path))), [
      true,
      true,
      false,
      false,
    ]);
  });
});
