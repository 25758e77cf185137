import assert from 'node:assert/strict';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { page } from '../../support/files';
import {
  config,
  faultsOf,
  Memory,
  planOf,
  projectOf,
  projectsOf,
  raisesOf,
  sadOf,
} from '../../support/memory';

const sectionOf = async (lines, others = {}) =>
  (await sadOf({ 'a.md': page(lines), ...others })).sections.find(({ file }) => file === 'a.md');

describe('Reading declarations', () => {
  it('reads every field', async () => {
    const lines = `id: deployment
title: Where it runs
level: overview
effort: [1, 2.5, 8]
dependsOn: [b, { section: sub/c.md, level: s }]
conflictsWith: c
pin: d
skip: false
stakeholders:
  operations: { weight: 3, wants: some-detail }
  developer: 2
  sponsor: overview
  auditor: { satisfaction: [0, 1, 0.5, 0] }`;
    assert.deepEqual(await sectionOf(lines, { 'b.md': page(''), 'sub/c.md': page('') }), {
      ...{
        id: 'deployment',
        title: 'Where it runs',
        file: 'a.md',
        line: 1,
        level: 1,
        effort: [1, 2.5, 8],
        pin: 3,
        skip: false,
        error: undefined,
      },
      dependsOn: [
        { id: 'b', level: undefined },
        { id: 'sub/c', level: 2 },
      ],
      conflictsWith: ['sub/c'],
      interests: [
        { stakeholder: 'operations', weight: 3, wants: 2 },
        { stakeholder: 'developer', weight: 2, wants: 3 },
        { stakeholder: 'sponsor', weight: 1, wants: 1 },
        { stakeholder: 'auditor', weight: 1, wants: 1, satisfaction: [0, 1, 0.5, 0] },
      ],
    });
  });

  it('takes the title from the front-matter, else the heading, else the file', async () => {
    const { sections } = await sadOf({
      'a.md': '---\ntitle: One\nsad:\n---\n# No',
      'b.md': page('', '# Two'),
      'three.md': page(''),
    });
    assert.deepEqual(
      sections.map(({ title }) => title),
      ['One', 'Two', 'three'],
    );
  });

  it('reads several sections from one file, each at its heading', async () => {
    const { sections } = await sadOf({
      'doc.md': page(
        '- heading: First part\n- heading: Second',
        '# Doc\n## First part\n### Second\n## Second\n',
      ),
    });
    assert.deepEqual(
      sections.map(({ id, line }) => [id, line]),
      [
        ['doc#first-part', 7],
        ['doc#second', 9],
      ],
    );
  });

  it('reads sections from sad.yaml: in AsciiDoc, and with no file yet', async () => {
    const files = {
      ...config(1, 'file: arc.adoc, heading: Runtime View', 'file: later.md'),
      'arc.adoc': '= Doc\n\n== Runtime View\n',
    };
    assert.deepEqual(
      (await sadOf(files)).sections.map(({ id, line }) => [id, line]),
      [
        ['arc#runtime-view', 3],
        ['later', 1],
      ],
    );
    assert.deepEqual(await faultsOf(files), []);
  });

  it('gives each file to the nearest sad.yaml', async () => {
    const projects = await projectsOf({
      'x.md': page(''),
      'a/sad.yaml': '',
      'a/y.md': page(''),
      'a/b/sad.yaml': '',
      'a/b/c/z.md': page(''),
    });
    assert.deepEqual(
      projects.map(({ sad }) => [sad.root, ...sad.sections.map(({ id }) => id)]),
      [
        ['', 'x'],
        ['a', 'y'],
        ['a/b', 'c/z'],
      ],
    );
  });

  it('takes other levels, with doubling effort', async () => {
    const section = await sectionOf('level: DRAFT', {
      'sad.yaml': 'levels: [none, draft, good, great, final]',
    });
    assert.deepEqual([section.level, section.effort], [1, [2, 4, 8, 16]]);
  });

  it('honours include, exclude and .gitignore', async () => {
    const pages = Object.fromEntries(
      ['docs/a.md', 'docs/old/b.md', 'docs/built/c.md', 'd.md'].map((path) => [path, page('')]),
    );
    const { sections } = await sadOf({
      ...pages,
      'sad.yaml': 'include: docs/**/*.md\nexclude: [docs/old]',
      '.gitignore': 'built/',
    });
    assert.deepEqual(
      sections.map(({ id }) => id),
      ['docs/a'],
    );
  });

  it('treats __proto__ and constructor as ordinary names', async () => {
    const sad = await sadOf({
      'sad.yaml': 'budget: 4\nstakeholders: { __proto__: 2 }',
      'a.md': page('id: __proto__\ndependsOn: constructor\nstakeholders: { __proto__: overview }'),
      'b.md': page('id: constructor'),
    });
    const plan = await planOf(sad);
    assert.deepEqual([raisesOf(plan), plan.gain], [['constructor@1', '__proto__@1'], 2]);
  });

  it('reads again only what changed', async () => {
    const memory = new Memory({ 'a.md': page('level: 1'), 'b.md': page(''), 'plain.md': 'Text' });
    const workspace = new Workspace(memory);
    await scan(workspace);
    memory.files.set('a.md', page('level: 2'));
    memory.reads = [];
    workspace.changed('a.md');
    assert.deepEqual([(await scan(workspace))[0].sad.sections[0].level, memory.reads], [2, ['a.md']]);
  });
});

describe('Diagnostics', () => {
  const cases = [
    ['levle: 1', 'unknown-key', /Did you mean "level"/, 'levle'],
    ['level: detaild', 'unknown-level', /Did you mean "detailed"/, 'detaild'],
    ['level: 4', 'unknown-level', /0 to 3/, '4'],
    ['dependsOn: [other, othr]', 'unknown-section', /Did you mean "other"/, 'othr'],
    ['dependsOn: a', 'cycle', /a → a/, 'a'],
    ['heading: Intor', 'missing-heading', /Did you mean "Intro"/, 'Intor'],
    ['effort: -1', 'invalid-number', /negative/, '-1'],
    ['effort: .inf', 'invalid-number', /finite/, '.inf'],
    ['effort: 1e999', 'invalid-number', /finite/, '1e999'],
    ['stakeholders: { dev: .nan }', 'invalid-number', /finite/, '.nan'],
    ['effort: [1, 2]', 'wrong-length', /needs 3 numbers/, '[1, 2]'],
    ['effort: [1,5, 2, 3]', 'decimal-comma', /write 1\.5/, '1,5'],
    ['effort: 2d', 'wrong-unit', /not in hours/, '2d'],
    ['skip: perhaps', 'invalid-value', /true or false/, 'perhaps'],
    ['stakeholders: [develper]', 'similar-stakeholder', /misspelling of "developer"/, 'develper'],
  ];
  for (const [line, code, message, underlined] of cases) {
    it(`reports "${line}" on its exact range`, async () => {
      const { diagnostics } = await projectOf({
        'a.md': page(line, '# Intro'),
        'other.md': page(''),
        'sad.yaml': 'stakeholders: [developer]',
      });
      assert.deepEqual(
        diagnostics.map((each) => [
          each.file,
          each.line,
          each.code,
          `  ${line}`.slice(each.column - 1, each.endColumn - 1),
        ]),
        [['a.md', 3, code, underlined]],
      );
      assert.match(diagnostics[0].message, message);
    });
  }

  it('shows the path of a cycle at each of its sections', async () => {
    const { diagnostics } = await projectOf(
      config(1, 'id: a, dependsOn: b', 'id: b, dependsOn: c', 'id: c, dependsOn: a', 'id: d, dependsOn: a'),
    );
    assert.deepEqual(
      diagnostics.map(({ line }) => line),
      [3, 4, 5],
    );
    assert.match(diagnostics[0].message, /a → b → c → a/);
  });

  it('reports a duplicate id in both files', async () => {
    assert.deepEqual(await faultsOf({ 'a.md': page('id: x'), 'b.md': page('id: x') }), [
      'a.md:3 duplicate-id',
      'b.md:3 duplicate-id',
    ]);
  });

  it('names tabs as the cause', async () =>
    assert.deepEqual(await faultsOf({ 'a.md': '---\nsad:\n\tlevel: 1\n---\n' }), ['a.md:3 tab-indentation']));

  it('names a non-breaking space as the cause', async () => {
    const { diagnostics } = await projectOf({
      'a.md': '---\nsad:\n  id: a\n  level:\u00A01\n  skip: true\n---\n',
    });
    assert.match(`${diagnostics[0].line}: ${diagnostics[0].message}`, /^4: .*non-breaking space/);
  });

  it('points out a sad key in TOML front-matter', async () => {
    assert.deepEqual(await faultsOf({ 'a.md': '+++\ntitle = "x"\n[sad]\nlevel = 1\n+++\n' }), [
      'a.md:3 toml-front-matter',
    ]);
  });

  it('ignores broken front-matter that has no sad key', async () => {
    assert.deepEqual(
      await faultsOf({ 'a.md': '---\ntitle: : [\n---\n', 'b.md': '---\nmood:\n  sad: [\n---\n' }),
      [],
    );
  });
});
