import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { Disk } from '../../../src/files/disk';
import { matcherOf } from '../../../src/files/patterns/globs';
import { IgnoreRules } from '../../../src/files/patterns/ignore-rules';
import { listFiles } from '../../../src/files/listing';
import { Workspace } from '../../../src/project/workspace';
import { folderWith, page, writeFiles } from '../../support/files';
import { Memory, projectsOf, sadOf } from '../../support/memory';
import { property } from '../../support/property';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const listed = async (folder) => (await listFiles(new Disk(folder))).files.map(({ path }) => path);
const pagesIn = async (folder) => (await listed(folder)).filter((path) => path.endsWith('.md'));

describe('Ignore rules', () => {
  const folders = fc.array(fc.constantFrom('docs', 'build', 'a', '[x]'), { maxLength: 3 });
  const fileName = fc.constantFrom('a.md', 'ab.md', 'B.md', 'c.txt', '#d', '!e', 'f g', 'x');
  const step = fc.constantFrom(
    ...[
      'docs',
      'build',
      'a',
      'a.md',
      'b.md',
      '*',
      '*',
      '**',
      '**',
      '*.md',
      'a*',
      '?',
      '?.*',
      'b**d',
      'f g',
      'f\\ g',
    ],
    ...['[x]', '\\[x\\]', '[a-c]*', '[!a]*', '[[:upper:]]*', '[', '#d', '\\#d', '\\!e', '*d*'],
  );
  const line = fc
    .tuple(
      fc.constantFrom('', '', '!', '!', '/', '!/'),
      fc.oneof(fc.tuple(step), fc.array(step, { minLength: 1, maxLength: 4 })),
      fc.constantFrom('', '', '', '/', '  ', '\r'),
    )
    .map(([start, steps, end]) => start + steps.join('/') + end);
  const rules = fc.array(line, { maxLength: 5 }).map((lines) => `${lines.join('\n')}\n`);
  const repository = fc.record({
    files: fc.array(fc.tuple(folders, fileName), { minLength: 25, maxLength: 40 }),
    ignoreFiles: fc.array(
      fc.tuple(
        folders.map((names) => names.slice(1)),
        rules,
      ),
      { minLength: 2, maxLength: 6 },
    ),
    excluded: rules,
  });

  property('leave what git ls-files lists, from the top and from a folder', 60, repository, async (each) => {
    const top = folderWith({
      'docs/kept': '',
      ...Object.fromEntries(each.files.map(([way, name]) => [[...way, name].join('/'), ''])),
      ...Object.fromEntries(each.ignoreFiles.map(([way, text]) => [[...way, '.gitignore'].join('/'), text])),
    });
    git(top, 'init', '--template=');
    writeFiles(top, { '.git/info/exclude': each.excluded });
    for (const folder of [top, join(top, 'docs')]) {
      const flags = ['-c', 'core.excludesFile=', 'ls-files', '--others', '--exclude-standard', '-z'];
      const expected = git(folder, ...flags)
        .split('\0')
        .slice(0, -1);
      // Where git lists nothing, the folder itself may be ignored.
      if (folder === top || expected.length > 0)
        assert.deepEqual((await listed(folder)).sort(), expected.sort());
    }
  });

  it('reach a folder from above it', async () => {
    const top = folderWith({
      '.git/HEAD': '',
      '.gitignore': 'build/\n',
      'docs/a.md': '',
      'docs/build/a.md': '',
    });
    assert.deepEqual(await pagesIn(join(top, 'docs')), ['a.md']);
  });

  it('let a nested file take back a folder', async () => {
    const files = {
      '.gitignore': 'build/\n',
      'docs/.gitignore': '!build/\n',
      'docs/build/a.md': '',
      'build/b.md': '',
    };
    assert.deepEqual(await pagesIn(folderWith(files)), ['docs/build/a.md']);
  });

  it("come from the main repository's exclude file in a worktree", async () => {
    const both = folderWith({
      'main/.git/info/exclude': 'notes.md\n',
      'main/.git/worktrees/tree/commondir': '../..\n',
      'tree/.git': 'gitdir: ../main/.git/worktrees/tree\n',
      'tree/docs/a.md': '',
      'tree/docs/notes.md': '',
    });
    assert.deepEqual(await pagesIn(join(both, 'tree')), ['docs/a.md']);
    assert.deepEqual(await pagesIn(join(both, 'tree/docs')), ['a.md']);
  });

  it('do not hide an ignored folder that is opened itself, nor reach into another repository', async () => {
    const top = folderWith({
      '.git/HEAD': '',
      '.gitignore': 'out/\n*.md\n',
      'out/a.md': '',
      'lib/.git': '',
      'lib/b.md': '',
    });
    assert.deepEqual(await pagesIn(join(top, 'out')), ['a.md']);
    assert.deepEqual(await pagesIn(top), ['lib/b.md']);
  });

  it('ignore case where the repository does', async () => {
    const files = {
      '.git/config': '[core]\n\tignorecase = true\n',
      '.gitignore': 'Build\n',
      'build/a.md': '',
    };
    assert.deepEqual(await pagesIn(folderWith(files)), []);
  });

  it('end on a pattern that a regular expression would not', () => {
    const rules = new IgnoreRules().with(`${'*a'.repeat(40)}b?\n${'**/a/'.repeat(30)}b\n`);
    assert.equal(rules.ignoresPath(`${'a/'.repeat(60)}${'a'.repeat(200)}`, false), false);
    assert.equal(rules.ignoresPath(`${'a/'.repeat(60)}b`, false), true);
  });
});

describe('include and exclude', () => {
  const PAGES = ['a.md', 'drafts/b.md', 'drafts/ready.md'];
  const idsWith = async (config) => {
    const files = Object.fromEntries(PAGES.map((path) => [path, page('level: 0')]));
    return (await sadOf({ 'sad.yaml': config, ...files })).sections.map(({ id }) => id);
  };

  it('take back with "!"', async () => {
    assert.deepEqual(await idsWith('include: ["**/*.md", "!drafts/**"]'), ['a']);
    assert.deepEqual(await idsWith('include: "!drafts"'), ['a']);
    assert.deepEqual(await idsWith('exclude: [drafts, "!drafts/ready.md"]'), ['a', 'drafts/ready']);
  });

  it("take brackets as part of a folder's name, and still as a pattern", () => {
    for (const name of ['Archive (old)', '[2019] notes', '[a-z]', '{old,new}', 'C++ (v1|v2)', 'half (open']) {
      assert.ok(matcherOf([name])(`${name}/a.md`), name);
      assert.ok(matcherOf([`**/${name}/*.md`])(`docs/${name}/a.md`), name);
    }
    assert.ok(!matcherOf(['Archive (old)'])('Archive old/a.md'));
    for (const glob of ['v[0-9]', '{v1,v2}', '(v1|v2)']) assert.ok(matcherOf([glob])('v1/a.md'), glob);
  });
});

describe('The listing', () => {
  it('puts sad-2 before sad-10', async () => {
    const projects = await projectsOf({ 'sad-10/sad.yaml': '', 'sad-2/sad.yaml': '' });
    assert.deepEqual(
      projects.map(({ sad }) => sad.root),
      ['sad-2', 'sad-10'],
    );
  });

  it('asks again only for the folders that changed', async () => {
    const memory = new Memory({ 'docs/a.md': '', 'src/old/a.ts': '', 'test/a.ts': '' });
    const workspace = new Workspace(memory);
    await workspace.files();
    const asked = [];
    memory.list = (folder) => asked.push(folder) && Memory.prototype.list.call(memory, folder);
    memory.files.set('src/new/b.ts', '').delete('src/old/a.ts');
    workspace.restructured(new Set(['src/new/b.ts', 'src/old']));
    assert.deepEqual(
      (await workspace.files()).map(({ path }) => path),
      ['docs/a.md', 'src/new/b.ts', 'test/a.ts'],
    );
    assert.deepEqual(asked, ['', 'src', 'src/new']);
  });
});
