import assert from 'node:assert/strict';
import { Disk } from '../../../src/files/disk';
import { LIMITS } from '../../../src/files/limits';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { folderWith, page } from '../../support/files';
import { faultsOf, planOf, projectOf, raisesOf } from '../../support/memory';

const fromDisk = async (files) => (await scan(new Workspace(new Disk(folderWith(files)))))[0];

describe('Files as people save them', () => {
  const clean = {
    'sad.yaml':
      'budget: 8\nstakeholders:\n  Café: 3\nsections:\n  - { id: base, file: über sicht/base.adoc, effort: 2 }\n',
    'über sicht/base.adoc': '== Base\n',
    'a.md':
      '---\ntitle: “Déjà”\nsad:\n  id: a\n  level: overview\n  effort: [1, 4, 8]\n  dependsOn: base\n  stakeholders:\n    Café: { weight: 2, wants: some-detail }\n---\n',
  };
  const each = (change) =>
    Object.fromEntries(Object.entries(clean).map(([path, text]) => [path, change(text)]));
  const swap = (from, to) => each((text) => text.replace(from, to));
  const renamed = (from, to) =>
    Object.fromEntries(Object.entries(clean).map(([path, text]) => [path.replace(from, to), text]));
  const variants = {
    clean,
    'a BOM': each((text) => `\uFEFF${text}`),
    'UTF-16 LE': each((text) => Buffer.from(`\uFEFF${text}`, 'utf16le')),
    'UTF-16 BE': each((text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()),
    'UTF-16 with no BOM': each((text) => Buffer.from(text, 'utf16le')),
    'Windows-1252': each((text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1')),
    CRLF: swap(/\n/g, '\r\n'),
    CR: swap(/\n/g, '\r'),
    'no final newline': each((text) => text.trimEnd()),
    'spaces after the fences': swap(/---\n/g, '---  \n'),
    'a blank line first': each((text) => `\n${text}`),
    'dots as the closing fence': swap(/---\n$/, '...\n'),
    '.MD': renamed('a.md', 'a.MD'),
    'a decomposed path on disk': renamed('ü', 'u\u0308'),
    'decomposed text': each((text) => text.replace('ü', 'u\u0308').replace('Café: {', 'Cafe\u0301: {')),
    backslashes: swap('sicht/', 'sicht\\'),
    'upper case': swap(/(sad|level|budget|overview|wants|weight)\b|Café(?=: \{)/g, (word) =>
      word.toUpperCase(),
    ),
    depends_on: swap('dependsOn', 'depends_on'),
    'depends-on': swap('dependsOn', 'depends-on'),
    'quoted numbers': swap(/\b(\d)\b/g, '"$1"'),
    units: each((text) => text.replace('[1, 4, 8]', '[1h, 4 h, 8 hours]').replace('budget: 8', 'budget: 8h')),
    'keys with no value': swap('  id: a\n', '  id: a\n  pin:\n  conflictsWith:\n  skip:\n'),
  };
  for (const [name, files] of Object.entries(variants)) {
    it(`give the same plan with ${name}`, async () => {
      const { sad, diagnostics } = await fromDisk(files);
      const plan = await planOf(sad);
      assert.deepEqual(
        [diagnostics, raisesOf(plan), plan.gain, plan.raises.map(({ title }) => title)],
        [[], ['base@2', 'a@2'], 3, ['Base', '“Déjà”']],
      );
    });
  }
});

describe('Limits', () => {
  const good = { 'good.md': page('') };
  const laughs = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`);
  const refused = {
    'file-too-large': page('') + 'x'.repeat(LIMITS.fileBytes),
    'too-deep': page(`title: ${'['.repeat(100_000)}`),
    'too-many-aliases': page(['a0: &a0 x', ...laughs].join('\n')),
  };
  for (const [code, text] of Object.entries(refused)) {
    it(`refuses one file with "${code}", and reads the others`, async () => {
      const { sad, diagnostics } = await fromDisk({ 'bad.md': text, ...good });
      assert.deepEqual(
        diagnostics.map((each) => [each.file, each.code]),
        [['bad.md', code]],
      );
      assert.equal(sad.sections.find(({ id }) => id === 'good').error, undefined);
    });
  }

  it('reads nesting up to the limit', async () => {
    const nested = (depth) => ({
      'a.md': `---\nsad:\nother: ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}\n---\n`,
    });
    assert.deepEqual([await faultsOf(nested(64)), await faultsOf(nested(65))], [[], ['a.md:3 too-deep']]);
  });

  it('stops at 50,000 sections', async () => {
    const { sad, diagnostics } = await projectOf({
      'sad.yaml': `sections:\n${Array.from({ length: 50_002 }, (_, i) => `- id: s${i}\n`).join('')}`,
    });
    assert.deepEqual(
      [sad.sections.length, diagnostics.map(({ code, line }) => [code, line])],
      [50_000, [['too-many-sections', 50_002]]],
    );
  });

  it('refuses a newer version, and plans nothing under it', async () => {
    const { sad, diagnostics } = await projectOf({ 'sad.yaml': 'version: 2', ...good });
    assert.deepEqual(sad.sections, []);
    assert.match(diagnostics[0].message, /version 2.*Update SAD Planner/);
  });

  it('reads no file outside the workspace', async () => {
    const files = {
      'sad.yaml': 'sections:\n  - file: ../secret.md\n  - file: /secret.md\n  - file: C:\\secret.md',
    };
    assert.deepEqual(
      await faultsOf(files),
      [2, 3, 4].map((line) => `sad.yaml:${line} outside-workspace`),
    );
  });
});
