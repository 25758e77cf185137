import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Disk } from '../../../src/files/disk';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { draftChanges } from '../../../src/project/write-changes';
import { applyChanges } from '../../../src/model/changes';
import { folderWith, linkOrSkip, page, read } from '../../support/files';
import { changed, projectOf, sadOf } from '../../support/memory';
import { property } from '../../support/property';

const level = (value, id = 'a') => ({ kind: 'level', id, value });

async function writeTo(folder, change) {
  const disk = new Disk(folder);
  const [project] = await scan(new Workspace(disk));
  for (const each of await draftChanges(disk, project, [change])) await disk.write(each);
}

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  le: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  windows: (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};
const SPELLINGS = [
  ['0', '1', '2', '3'],
  ['empty', 'overview', 'some-detail', 'detailed'],
  ['empty', 'o', 's', 'd'],
];
const neighbours = fc.subarray([
  '# level: 1 é€',
  'tags: [x,  y]',
  'date: 2020-01-02',
  'title: 01234',
  "note: 'it''s'",
  'text: |\n  level: 1\n',
  '',
  'level: 1',
]);

describe('A write', () => {
  const layouts = fc.record({
    around: neighbours,
    split: fc.nat(8),
    isFlow: fc.boolean(),
    indent: fc.constantFrom(' ', '  ', '    '),
    key: fc.constantFrom('level: ', 'Level:   ', '"level": '),
    quote: fc.constantFrom('', '"', "'"),
    comment: fc.constantFrom('', ' # since review', '   '),
    spelling: fc.constantFrom(...SPELLINGS),
    lineEnds: fc.constantFrom(['\n'], ['\r\n'], ['\n', '\r\n']),
    body: fc.constantFrom('', '\n', '\n# Été\n\n---\nlevel: 1\n'),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    from: fc.integer({ min: 1, max: 3 }),
    to: fc.nat(3),
  });
  property('changes the level and no other byte', 200, layouts, async (layout) => {
    const {
      around,
      split,
      isFlow,
      indent,
      key,
      quote,
      comment,
      spelling,
      lineEnds,
      body,
      encoding,
      from,
      to,
    } = layout;
    const bytesAt = (value) => {
      const entry = key + quote + spelling[value] + quote;
      const sad = isFlow
        ? `sad: { ${entry}, pin: 1 }${comment}`
        : `sad:\n${indent}${entry}${comment}\n${indent}pin: 1`;
      let line = 0;
      const text = ['---', ...around.toSpliced(split, 0, sad), `---${body}`].join('\n');
      return ENCODINGS[encoding](text.replaceAll('\n', () => lineEnds[line++ % lineEnds.length]));
    };
    const folder = folderWith({ 'a.md': bytesAt(from) });
    await writeTo(folder, level(to));
    assert.deepEqual(readFileSync(join(folder, 'a.md')), bytesAt(to));
  });

  const declarations = fc.constantFrom(
    'sad:',
    'sad: {}',
    'sad: { pin: 1, skip: true } # keep',
    'sad:\n  pin: 2 # keep',
    'sad:\n  skip: true\n  level:\n  stakeholders: dev # keep',
    'sad:\n  effort: 1, 2, 4 # keep\n  stakeholders: ops, dev:overview',
    'sad:\n  effort: "30m,1h,1h30m"\n  stakeholders: ops:2 # keep',
    'sad:\n  stakeholders:\n    ops:2\n    dev:3\n  effort: 20m # keep',
    'sad:\n  stakeholders:\n    - ops, dev # keep\n  effort: [0.5,1,2]',
    'sad: {level:1,stakeholders: {ops:2,dev:{weight:3}},pin:2} # keep',
    'sad:\n  stakeholders: [ops:2, dev] # keep\ntags: [\na\n]',
    'sad:\n  stakeholders: [ops, Dev] # keep\n  pin: 3',
    'sad:\n  stakeholders:\n    - ops # keep\n    - dev: 2',
    'sad:\n  stakeholders:\n    dev: overview # keep\n    ops:',
    'sad:\n  stakeholders: { dev: { satisfaction: [0, 1, 1, 0] }, ops: 4 }',
    'sad:\n  - id: a # keep\n    stakeholders:\n      dev:\n        weight: 2\n        satisfaction: [0, 1, 1, 0]',
  );
  const configs = fc.constantFrom(
    'stakeholders: [dev, ops]',
    'budget: 90m # keep\nstakeholders: dev, ops:2\nfloors: ops:50%',
    '# keep\nbudget: 4h\nstakeholders:\n  dev:\n  ops: 2 # keep\n',
    '{ solver: "bf", stakeholders: { dev: 1, ops: 1 } }',
  );
  const [id, stakeholder, amount] = [
    fc.constant('a'),
    fc.constantFrom('dev', 'ops'),
    fc.constantFrom(0, 0.5, 7),
  ];
  const change = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields });
  const changes = fc.array(
    fc.oneof(
      change('level', { id, value: fc.nat(3) }),
      change('pin', { id, value: fc.option(fc.nat(3), { freq: 2 }) }),
      change('skip', { id, value: fc.boolean() }),
      change('wants', { id, stakeholder, value: fc.nat(3) }),
      change('weight', { id, stakeholder, value: amount }),
      change('priority', { stakeholder, value: amount }),
      change('effort', { id, value: fc.array(amount, { minLength: 3, maxLength: 3 }) }),
      change('floor', { stakeholder, value: fc.constantFrom(null, 0.25, 1) }),
      change('budget', { value: amount }),
      change('solver', { value: fc.constantFrom('auto', 'td') }),
    ),
    { minLength: 1, maxLength: 5 },
  );
  property(
    'of any what-if reads back as that what-if, and keeps the comments',
    600,
    fc.tuple(declarations, configs, changes),
    async ([sad, yaml, all]) => {
      const before = { 'a.md': `---\n${sad}\nother: 1\n---\n`, 'sad.yaml': yaml };
      const after = await changed(before, ...all);
      const project = await projectOf(after);
      const defined = (value) => JSON.parse(JSON.stringify(value));
      assert.deepEqual(project.diagnostics, []);
      assert.deepEqual(defined(project.sad), defined(applyChanges(await sadOf(before), all)));
      for (const path of Object.keys(before))
        assert.equal(after[path].split('# keep').length, before[path].split('# keep').length);
    },
  );

  it('adds a level that was left to its default', async () => {
    assert.deepEqual(await changed({ 'a.md': page('id: a') }, level(2)), {
      'a.md': page('id: a\nlevel: some-detail'),
    });
  });

  it('goes to sad.yaml for a section that is listed there', async () => {
    const files = (value) => ({
      'sad.yaml': `sections:\n  - { id: b, level: 0 }\n  - { id: a, file: a.adoc, level: ${value} }\n`,
      'a.adoc': '== A',
    });
    assert.deepEqual(await changed(files(0), level(3)), files(3));
  });

  it('is refused where an anchor shares the value', () =>
    assert.rejects(
      changed({ 'a.md': page('level: &x 1\npin: *x') }, level(2)),
      /a\.md:3: Nothing was written/,
    ));

  it('never touches a newer version', () =>
    assert.rejects(changed({ 'sad.yaml': 'version: 2' }, { kind: 'budget', value: 1 }), /version 2/));

  it('keeps the mode and the link, and leaves no other file', async function () {
    const folder = folderWith({ 'real/a.txt': page('id: a\nlevel: 1') });
    chmodSync(join(folder, 'real/a.txt'), 0o750);
    const { mode } = statSync(join(folder, 'real/a.txt'));
    linkOrSkip(this, folder, { 'a.md': 'real/a.txt' });
    await writeTo(folder, level(2));
    assert.equal(read(folder, 'real/a.txt'), page('id: a\nlevel: 2'));
    assert.ok(lstatSync(join(folder, 'a.md')).isSymbolicLink());
    assert.deepEqual(
      [statSync(join(folder, 'a.md')).mode, readdirSync(join(folder, 'real'))],
      [mode, ['a.txt']],
    );
  });

  it('is refused if the file changed in the meantime', async () => {
    const folder = folderWith({ 'a.md': 'new' });
    await assert.rejects(
      new Disk(folder).write({ path: 'a.md', before: 'old', after: 'ours' }),
      /changed in the meantime/,
    );
    assert.equal(read(folder, 'a.md'), 'new');
  });

  it('follows no link out of the workspace', async function () {
    const [folder, outside] = [folderWith(), folderWith()];
    linkOrSkip(this, folder, { out: outside });
    await assert.rejects(
      new Disk(folder).write({ path: 'out/deep/a.md', before: undefined, after: 'x' }),
      /outside the workspace/,
    );
    assert.deepEqual(readdirSync(outside), []);
  });
});
