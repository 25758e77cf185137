import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Pages } from '../../../src/content/pages';
import { draftSetUp } from '../../../src/adoption/set-up';
import { Survey } from '../../../src/adoption/survey';
import { complete } from '../../../src/authoring/completion';
import { Document } from '../../../src/format/document';
import { Workspace } from '../../../src/project/workspace';
import { changed, faultsOf, Memory, planOf, projectsOf } from '../../support/memory';
import { placedBlocksOf } from '../../support/pages';
import { property } from '../../support/property';

const soup = (...blocks) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...blocks) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 40, size: 'max' },
    )
    .map((all) => all.join(''));

const yaml = soup(
  '\n',
  '\n  ',
  '\n    ',
  '\r\n',
  '\t',
  ' ',
  ': ',
  '- ',
  '[',
  ']',
  '{',
  '}',
  ', ',
  '"',
  "'",
  '#',
  '&a ',
  '*a',
  '<<: ',
  '|',
  '? ',
  '!!',
  '---',
  '...',
  'sad:',
  'sections:',
  'id: ',
  'level: ',
  'effort: ',
  'dependsOn: ',
  'stakeholders: ',
  'heading: ',
  'file: ',
  'pin: ',
  'a',
  '1',
  '-1',
  '1,5',
  'detailed',
  '__proto__',
);
const markup = soup(
  '\n',
  '\n\n',
  '\r\n',
  '# ',
  '## ',
  '== ',
  '=== ',
  '===',
  '----',
  '```',
  '****',
  '|===',
  '| a | b |',
  '|-|-|',
  '<!--',
  '-->',
  '<div>',
  '<tr>',
  '- ',
  '> ',
  '**Contents**',
  '[x](#y)',
  '<<y>>',
  '[[y]]',
  '{a}',
  ':a: ',
  'ifdef::help[]',
  'endif::[]',
  'include::',
  'a.adoc[]',
  '../',
  'b.adoc[leveloffset=+1]',
  'Stakeholders',
  'Runtime View',
  'TODO',
  'words here. ',
  '<x>',
  '`a`',
  '``b``',
  '\n   ',
  '\n    ',
  '\t',
  '::',
  '.. ',
  '.. note::',
  '.. list-table::',
  '.. include:: a.rst',
  ':class:`c`',
  '* ',
  '+--+--+',
  '--- ---',
  '=== ===',
  'a|',
  '[discrete]',
  '[source]',
  '.Title',
  '!!! note',
  ':::',
  '{{< hint >}}',
  '{{< /hint >}}',
);

const isRefusal = (error) => assert.match(error.name, /UserError|UnmetPins/, error.stack);

describe('Fuzzing', () => {
  property(
    'front-matter and sad.yaml give diagnostics inside the file, never a crash',
    1500,
    fc.tuple(yaml, yaml),
    async ([a, b]) => {
      const files = { 'a.md': `---\nsad:\n  ${a}\n---\n`, 'sub/sad.yaml': b };
      for (const { sad, diagnostics } of await projectsOf(files)) {
        for (const { file, line, column } of diagnostics)
          assert.ok(line >= 1 && column >= 1 && line <= files[file].split(/\r\n|\r|\n/).length);
        await planOf(sad, { budget: 5 }).catch(isRefusal);
      }
    },
  );

  property('a write to any front-matter is refused, or reads back', 1500, yaml, async (text) => {
    const files = { 'a.md': `---\nsad:\n  id: a\n  ${text}\n---\n`, 'sad.yaml': '' };
    const after = await changed(files, { kind: 'level', id: 'a', value: 2 }).catch(isRefusal);
    if (after) assert.equal((await projectsOf(after))[0].sad.sections[0].level, 2);
  });

  property(
    'completion works at any place in any YAML',
    400,
    fc.tuple(yaml, fc.nat(200)),
    async ([text, place]) => {
      const offset = Math.min(place, text.length);
      const result = await complete(new Document('sad.yaml', text), offset, {
        pages: async () => [],
        headingsOf: async () => [],
      });
      assert.ok(!result || (result.range.start <= offset && offset <= result.range.end));
    },
  );

  property(
    'blocks and spans lie inside their file, and headings are in order',
    1200,
    fc.tuple(markup, fc.constantFrom('a.md', 'a.mdx', 'a.adoc', 'a.rst')),
    async ([text, path]) => {
      const blocks = await placedBlocksOf(path, text);
      const lines = text.split(/\r\n|\r|\n/);
      const spans = blocks.flatMap((block) => block.spans ?? []);
      for (const { line } of [...blocks, ...spans]) assert.ok(line >= 1 && line <= lines.length);
      for (const span of spans.filter((each) => /^[abc]$/.test(each.text)))
        assert.equal(lines[span.line - 1][span.column - 1], span.text);
      const places = blocks.filter(({ kind }) => kind === 'heading').map(({ line }) => line);
      assert.deepEqual(
        places,
        places.toSorted((a, b) => a - b),
      );
    },
  );

  property('includes end, and stay inside the workspace', 600, fc.tuple(markup, markup), async ([a, b]) => {
    const memory = new Memory({
      'a.adoc': `include::b.adoc[]\n${a}`,
      'b.adoc': `include::a.adoc[]\ninclude::../${b}`,
    });
    await (await Pages.of(new Workspace(memory))).read('a.adoc');
    assert.deepEqual(
      memory.reads.filter((path) => /^(\.\.\/|\/)/.test(path)),
      [],
    );
  });

  property(
    'whatever set-up writes reads back without an error',
    400,
    fc.tuple(markup, fc.constantFrom('md', 'adoc', 'rst'), fc.constantFrom('config', 'front-matter')),
    async ([text, extension, into]) => {
      const memory = new Memory({ [`architecture.${extension}`]: text });
      const survey = await Survey.of(memory);
      for (const change of await draftSetUp(memory, await survey.propose(survey.candidates[0]), into))
        await memory.write(change);
      const faults = await faultsOf(Object.fromEntries(memory.files));
      assert.deepEqual(
        faults.filter((fault) => !fault.endsWith('broken-include')),
        [],
      );
    },
  );
});
