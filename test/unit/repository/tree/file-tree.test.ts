import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Disk } from '../../../../src/files/disk';
import { FileTree } from '../../../../src/repository/tree/file-tree';
import { empty } from '../../../support/code';
import { change, commit, git, repositoryWith } from '../../../support/git';
import { Memory } from '../../../support/memory';

async function treeOf(files, root = '') {
  const tree = new FileTree(typeof files === 'string' ? new Disk(files) : files);
  await tree.include(root);
  return tree;
}

/** Those of the paths of which the tree says so. */
const those = (tree, question, paths) =>
  paths
    .split(' ')
    .filter((path) => tree[question](path))
    .join(' ');

describe("The code's tree", () => {
  it('holds what is tracked although a rule ignores it', async () => {
    const top = repositoryWith(empty('src/lib/tide/table.py logs/.gitkeep'));
    change(top, { '.gitignore': 'lib/\nlogs/\n', ...empty('src/lib/cache/a.py') });
    const tree = await treeOf(top);
    assert.deepEqual(tree.names.endingWith('table.py'), ['src/lib/tide/table.py']);
    assert.ok(!tree.isFolder('src/lib/cache'));
    const gone = 'src/lib/tide/gone.py src/lib/tide/made.json src/lib/other/a.py logs/run.py';
    assert.equal(those(tree, 'isMissing', gone), 'src/lib/tide/gone.py');
  });

  it('tells what is tracked from what is only there, or only kept there', async () => {
    const files = empty('build/plan.go out/.gitkeep');
    const top = repositoryWith(files);
    change(top, empty('dist/app.js'));
    const paths = 'build build/plan.go build/gone.go out dist dist/app.js';
    assert.equal(those(await treeOf(top), 'isTracked', paths), 'build build/plan.go');
    const ofCommit = Object.assign(new Memory({ ...files, '.gitignore': 'build\n' }), {
      commit: '5e'.repeat(20),
    });
    assert.equal(those(await treeOf(ofCommit), 'isTracked', paths), 'build build/plan.go');
    assert.equal(those(await treeOf(new Memory(files)), 'isTracked', paths), '');
  });

  it('holds what a sparse checkout leaves off the disk', async () => {
    const top = repositoryWith(empty('src/tide/table.py src/weir/gate/motor.py'));
    for (const flag of ['--no-sparse-index', '--sparse-index']) {
      git(top, 'sparse-checkout', 'set', '--cone', flag, 'src/tide');
      const tree = await treeOf(top);
      assert.deepEqual(tree.filesIn('src/weir/gate'), ['src/weir/gate/motor.py']);
      assert.equal(those(tree, 'isMissing', 'src/weir/gate/motor.py src/weir/gone.py'), 'src/weir/gone.py');
    }
  });

  it('enters another work tree only for a root that lies in it', async () => {
    const top = repositoryWith(empty('src/a.py'));
    git(top, 'clone', '-q', repositoryWith(empty('float.c')), 'libs/gauge');
    commit(top);
    git(top, 'worktree', 'add', '-q', 'trees/next');
    const tree = await treeOf(top);
    assert.deepEqual(tree.names.endingWith('a.py'), ['src/a.py']);
    assert.equal(those(tree, 'isMissing', 'libs/gauge/gone.c trees/next/gone.py'), '');
    await tree.include('libs/gauge');
    assert.ok(tree.isMissing('libs/gauge/gone.c') && tree.isTracked('libs/gauge/float.c'));
  });

  it("follows the user's own ignore file, also from a folder below the top", async () => {
    const top = repositoryWith(empty('app/a.py'));
    change(top, { '.git/own': '/app/scratch\n*.local.py\n', ...empty('app/scratch/a.py') });
    git(top, 'config', 'core.excludesFile', '.git/own');
    const tree = await treeOf(join(top, 'app'));
    assert.ok(!tree.isFolder('scratch'));
    assert.equal(those(tree, 'isMissing', 'b.local.py b.py'), 'b.py');
  });

  it('follows files that come and go, and what git begins to track', async () => {
    const top = repositoryWith({ '.gitignore': 'build/\n', ...empty('src/a.py src/old/b.py') });
    const tree = await treeOf(top);
    change(top, { 'src/old': null, ...empty('src/new/c.py build/plan.py') });
    await tree.update(['src/old', 'src/new/c.py', 'build']);
    assert.equal(those(tree, 'has', 'src/old/b.py src/new/c.py build/plan.py'), 'src/new/c.py');
    git(top, 'add', '--force', '.');
    assert.ok(tree.covers('.git/index'));
    await tree.update(['.git/index']);
    assert.equal(those(tree, 'isTracked', 'src/old src/new/c.py build'), 'src/new/c.py build');
    assert.deepEqual(tree.names.endingWith('plan.py'), ['build/plan.py']);
  });
});
