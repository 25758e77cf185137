import assert from 'node:assert/strict';
import fc from 'fast-check';
import { join } from 'node:path';
import { Disk } from '../../../src/files/disk';
import { Document } from '../../../src/format/document';
import { mayHaveWarnings } from '../../../src/markup/page';
import { pageOf } from '../../../src/project/includes';
import { Workspace } from '../../../src/project/workspace';
import { folderWith } from '../../support/files';
import { repositoryWith } from '../../support/git';
import { config, faultsOf, Memory, projectOf } from '../../support/memory';
import { placedBlocksOf, sketchOf, spansOf } from '../../support/pages';
import { property } from '../../support/property';

const PAGE = 'docs/a.md';
const ITEMS = '- one\n- two\n- three\n- four\n';
const MARKED = 'Out.\n\n<!-- from -->\nIn.\n<!-- to -->\n\nOut.\n\n<!-- from -->Again.<!-- to -->\n';
const NOTE =
  '# Top\n\nLead. ^lead\n\n## Part: one\n\n- a\n- b ^item\n\n| c |\n|-|\n\n^table\n\n## Next\n\nEnd.';
const FILES = {
  'docs/b.md': 'B.',
  'docs/items.md': ITEMS,
  'docs/marked.md': MARKED,
  'docs/titled.md': '# Title\n\nText.',
};
const items = (...words) => words.map((word) => `item ${word}`);
const snippets = (options) => `markdown_extensions:\n  - toc\n  - pymdownx.snippets:\n      ${options}\n`;
const warningsOf = (path, text, others = {}) =>
  projectOf({ ...config(1, `id: a, file: ${path}`), [path]: text, ...others }).then(({ diagnostics }) =>
    diagnostics.map(({ line, message }) => `${line} ${message}`),
  );

/** By title: the page, what is read of it, and the files beside `FILES`. */
const CASES = {
  'a block of snippets': [
    '--8<--\ndocs/b.md\n; docs/gone.md\n\ndocs/items.md:4\n--8<--',
    ['paragraph B.', 'item four'],
  ],
  'lines of a snippet': ['-8<- "docs/items.md::1,-2:-1"', items('one', 'three')],
  'a snippet in a tab': ['=== "T"\n\n    --8<-- "docs/b.md"', ['paragraph B.']],
  'a snippet in HTML': ['<div markdown>\n--8<-- "docs/b.md"\n</div>', ['paragraph B.']],
  'a snippet of code or without an extension': [
    '--8<-- "run.py"\n--8<-- "NOTICE"',
    ['code run.py', 'paragraph Free.'],
    { 'run.py': '# no title', NOTICE: 'Free.' },
  ],
  'a snippet from its base path, before one beside the page': [
    '--8<-- "b.md"',
    ['paragraph Based.'],
    { 'mkdocs.yml': snippets('base_path: [none, parts]'), 'parts/b.md': 'Based.' },
  ],
  'a base path among tags, in settings that are inherited': [
    '--8<-- "c.md"',
    ['paragraph C.'],
    {
      'mkdocs.yaml': 'INHERIT: base.yml\nx: !!python/name:a.b',
      'base.yml': 'markdown_extensions:\r  pymdownx.snippets:\r    base_path: !relative $docs_dir/in\r',
      'docs/in/c.md': 'C.',
    },
  ],
  'a base path in settings that lie aside': [
    '--8<-- "c.md"',
    ['paragraph C.'],
    { 'conf/mkdocs.yml': `docs_dir: ../docs\n${snippets('base_path: in')}`, 'conf/in/c.md': 'C.' },
  ],
  'markdown-include with lines': [
    '{!docs/items.md!lines=1 3-4}\n\n{!> docs/items.md [ln:2] !}',
    items('one', 'three', 'four', 'two'),
  ],
  'markdown-include with its settings': [
    '## Here\n\n{! t.md !}',
    ['h2 Here', 'h3 T'],
    {
      'mkdocs.yml':
        'markdown_extensions: [markdown_include.include: {base_path: in, inheritHeadingDepth: true}]',
      'in/t.md': '# T',
    },
  ],
  'include-markdown over lines, with an offset': [
    '{%\n  include-markdown "./titled.md"\n  heading-offset=2\n%}',
    ['h3 Title', 'paragraph Text.'],
  ],
  'include-markdown between each pair of marks': [
    '{% include-markdown "marked.md" start="<!-- from -->" end=\'<!-- to -->\' %}',
    ['paragraph In.', 'paragraph Again.'],
  ],
  'include-markdown from the end of the front-matter': [
    '{% include-markdown "c.md" start="---\\n\\n" %}',
    ['paragraph C.'],
    { 'docs/c.md': '---\na: b\n---\n\nC.' },
  ],
  'include-markdown with a glob': [
    '{% include-markdown "adr/*.md" exclude="adr/3.md" %}',
    ['paragraph One.', 'paragraph Two.'],
    { 'docs/adr/2.md': 'Two.', 'docs/adr/1.md': 'One.', 'docs/adr/3.md': 'No.' },
  ],
  "Jekyll's includes": [
    '{% include c.md who="x" %}\n{%- include_relative\n  b.md -%}\n\n{% raw %}\n{% include gone.md %}\n{% endraw %}',
    ['paragraph C.', 'paragraph B.'],
    { '_config.yml': 'includes_dir: bits', 'bits/c.md': 'C.' },
  ],
  "Hugo's shortcodes": [
    '{{% include\n  file="b.md"\n%}}\n\n{{< include "/docs/c" >}}\n\n{{< readfile file="b.md" code="true" >}}',
    ['paragraph B.', 'paragraph C.', 'code b.md'],
    { 'docs/c/_index.md': 'C.' },
  ],
  "mdBook's lines": [
    '{{#include items.md:2}}\n{{ #include items.md:4: }}\n{{#include items.md::1}}',
    items('two', 'four', 'one'),
  ],
  "mdBook's anchors": [
    '{{#include c.md:in}}',
    ['paragraph In.'],
    { 'docs/c.md': '<!-- ANCHOR: inner -->\nNo.\n<!-- ANCHOR: in -->\nIn.\n<!-- ANCHOR_END: in -->\nNo.' },
  ],
  'an include within a sentence or a cell, unless it is escaped or quoted': [
    'See {{#include b.md}} \\{{#include x.md}} `{{#include x.md}}`\n\n| a |\n|-|\n| {!docs/b.md!} |',
    ['paragraph See {{#include x.md}} {{#include x.md}}', 'paragraph B.', 'table a / ', 'paragraph B.'],
  ],
  "MyST's options": [
    '```{include} marked.md\n:start-after: "<!-- from -->"\n:end-before: <!-- to -->\n```\n:::{include} items.md\n---\nstart-line: -1\n---\n:::',
    ['paragraph In.', 'item four'],
  ],
  "a path from Sphinx's root": [
    '```{include} /c.md\n:heading-offset: 1\n```',
    ['h2 C'],
    { 'conf.py': '', 'c.md': '# C', 'docs/c.md': '# No' },
  ],
  'an AsciiDoc file in Markdown': ['--8<-- "docs/c.adoc"', ['h2 C'], { 'docs/c.adoc': '== C' }],
  'an embedded note, found by its name, within its section': [
    '## Here\n\n![[far note|title]]\n\n![](b.md)',
    ['h2 Here', 'h3 Far', 'paragraph B.'],
    { 'x/y/Far Note.md': '# Far' },
  ],
  'an embedded heading': [
    '![[n#Top#Part one]]',
    ['h2 Part: one', 'item a', 'item b ^item', 'table c', 'paragraph ^table'],
    { 'n.md': NOTE },
  ],
  'embedded blocks': [
    '![[n#^lead]]\n![[n#^item]]\n![[n#^table]]',
    ['paragraph Lead.', 'item b', 'table c'],
    { 'n.md': NOTE },
  ],
  'embedded pictures': [
    '![[a b.gif|400]] ![[logo.png]]\n\n![[c.excalidraw]]',
    ['diagram a b.gif', 'diagram c.excalidraw'],
  ],
  'no embed in a macro of Rust': ['Call expect![[x]] here.', ['paragraph Call expect![[x]] here.']],
};

describe('Includes', () => {
  for (const [title, [text, expected, others]] of Object.entries(CASES))
    it(`read ${title}`, async () => {
      assert.deepEqual(await sketchOf(PAGE, text, { ...FILES, ...others }), expected);
      assert.deepEqual(await warningsOf(PAGE, text, { ...FILES, ...others }), []);
      assert.ok(mayHaveWarnings(new Document(PAGE, text)));
    });

  it('keep the true line and column of an excerpt', async () =>
    assert.deepEqual(
      await spansOf(PAGE, '{% include-markdown "b.md" start="here:" %}', {
        'docs/b.md': '---\na: b\n---\nFrom here: `x`\n\n`y`',
      }),
      ['4:13 code x', '6:2 code y'],
    ));

  it("follow Antora's older folders, its component's attributes, and `{docdir}` from a chapter", async () => {
    const antora = {
      'antora.yml': 'asciidoc:\n  attributes:\n    part: b@',
      'modules/ROOT/partials/b.adoc': 'B.',
    };
    assert.deepEqual(
      await sketchOf('modules/ROOT/pages/a.adoc', 'include::{partialsdir}/{part}.adoc[]', antora),
      ['paragraph B.'],
    );
    assert.deepEqual(
      await sketchOf('docs/in/a.adoc', 'include::{docdir}/b.adoc[]', { 'docs/b.adoc': 'B.' }),
      ['paragraph B.'],
    );
  });

  it('take a path on the line below a directive, and Markdown into reStructuredText', async () =>
    assert.deepEqual(await sketchOf('docs/a.rst', '.. include::\n   items.md\n   :end-line: -3', FILES), [
      'item one',
    ]));

  it("name the file that a listing shows, from Sphinx's root too", async () => {
    const files = { 'book.toml': '', 'docs/conf.py': '', 'src/a.rs': '' };
    assert.deepEqual(await spansOf(PAGE, '```rust\n{{#include ../src/a.rs}}\n```', files), [
      '2:1 link ../src/a.rs',
    ]);
    assert.deepEqual(await spansOf(PAGE, '```{literalinclude} ../b.py\n```', files), ['1:21 link ../b.py']);
    assert.deepEqual(await spansOf('docs/in/a.rst', '.. literalinclude:: /../b.py', files), [
      '1:21 link ../../b.py',
    ]);
  });

  it('are checked in a listing only where the site has them', async () => {
    const text = '```\n--8<-- "gone.py"\n```';
    assert.deepEqual(await warningsOf(PAGE, text), []);
    assert.match(
      (await warningsOf(PAGE, text, { 'mkdocs.yml': snippets('') }))[0],
      /^2 .*"gone.py" does not exist/,
    );
  });

  const unread = [
    [PAGE, '![[gone]]', 'it does not exist', /does not exist/],
    [PAGE, '--8<-- "https://x.example/a.md"', 'it is on the web', /on the web/],
    [PAGE, '{{#include b.md:part}}', 'it has no part "part"', /has no part "part"/],
    [PAGE, '```{include} b.md\n:start-after: x\n```', 'it has no text "x"', /has no text "x"/],
    [PAGE, '![[a]]', 'it leads back to this page', /loop/],
    [PAGE, '{{#include built/b.md}}', 'the build writes it'],
    [PAGE, '{% include {{ page.part }}.md %}', 'only the build knows where it is'],
    [PAGE, '{% include table.html %}', 'only the build knows where it is'],
    [PAGE, '![[plan.pdf]]', 'it is not text'],
    ['a.rst', '.. csv-table::\n   :file: a.csv', 'it is not a page'],
    ['a.adoc', 'include::built/b.adoc[]', 'the build writes it'],
    ['a.adoc', 'include::{far}/b.adoc[]\n\n== Next', 'only the build knows where it is'],
    ['a.adoc', 'include::docs/b.md[tag=x]', 'it has no tag "x"', /has no tag/],
  ];
  for (const [path, text, reason, warning] of unread)
    it(`leave a block for ${JSON.stringify(text)}, as ${reason}`, async () => {
      const others = { ...FILES, '.gitignore': 'built/' };
      const [first] = (await placedBlocksOf(path, text, others)).filter(({ kind }) => kind !== 'table');
      assert.deepEqual([first.kind, first.line, first.reason], ['include', 1, reason]);
      const warnings = await warningsOf(path, text, others);
      assert.equal(warnings.length, warning ? 1 : 0);
      if (warning) assert.match(warnings[0], warning);
    });

  it("are not called missing when the site's settings cannot be read", async () =>
    assert.deepEqual(await warningsOf(PAGE, '--8<-- "gone.md"', { 'mkdocs.yml': 'a: [' }), []));

  it("read a site's settings however they were saved", async () => {
    const text = snippets('base_path: pässe');
    for (const bytes of [`\uFEFF${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\uFEFF${text}`, 'utf16le')]) {
      const workspace = new Workspace(new Disk(folderWith({ 'mkdocs.yml': bytes, 'pässe/c.md': 'C.' })));
      assert.equal((await pageOf(workspace, new Document(PAGE, '--8<-- "c.md"'))).blocks[0].text, 'C.');
    }
  });

  it('reach above the open folder, but not above its repository', async () => {
    const top = repositoryWith({
      'B.rst': 'Above.',
      'mkdocs.yml': snippets('base_path: in'),
      'in/c.md': 'C.',
      'docs/x': '',
    });
    const workspace = new Workspace(new Disk(join(top, 'docs')));
    const read = async (path, text) =>
      (await pageOf(workspace, new Document(path, text))).blocks.map(
        ({ file, text, reason }) => `${file} ${text ?? reason}`,
      );
    assert.deepEqual(await read('a.rst', '.. include:: ../B.rst\n.. include:: ../../B.rst'), [
      '../B.rst Above.',
      'a.rst it lies outside the folder that is open',
    ]);
    assert.deepEqual(await read('a.md', '--8<-- "c.md"'), ['../in/c.md C.']);
  });

  it('open no other file for a page that has none', async () => {
    const memory = new Memory({ 'mkdocs.yml': '' });
    await pageOf(new Workspace(memory), new Document(PAGE, '# T\n\n![a](b.png)\n\n```\ncode\n```'));
    assert.deepEqual(memory.reads, []);
  });

  it('are found again when the settings change or a note is made', async () => {
    const memory = new Memory({ 'mkdocs.yml': '', 'in/c.md': 'C.' });
    const [workspace, page] = [new Workspace(memory), new Document(PAGE, '--8<-- "c.md"\n\n![[d]]')];
    const kinds = async () => (await pageOf(workspace, page)).blocks.map(({ kind }) => kind);
    assert.deepEqual(await kinds(), ['include', 'include']);
    memory.files.set('mkdocs.yml', snippets('base_path: in'));
    workspace.changed('mkdocs.yml');
    assert.deepEqual(await kinds(), ['prose', 'include']);
    memory.files.set('far/d.md', 'D.');
    workspace.restructured(new Set(['far']));
    assert.deepEqual(await kinds(), ['prose', 'prose']);
  });

  const lineBreak = fc.constantFrom('\n', '\r\n', '\r');
  const lineNumber = fc.integer({ min: 1, max: 9 });
  property(
    'every tool takes the same lines',
    40,
    fc.tuple(lineNumber, lineNumber, lineBreak),
    async ([a, b, end]) => {
      const [first, last] = [Math.min(a, b), Math.max(a, b)];
      const part = Array.from({ length: 9 }, (_, i) => `* line ${i + 1}${end}`).join('');
      const expected = Array.from({ length: last - first + 1 }, (_, i) => `${first + i} line ${first + i}`);
      const options = (indent) => `${indent}:start-line: ${first - 1}\n${indent}:end-line: ${last}`;
      for (const [path, text] of [
        ['a.md', `--8<-- "p.txt:${first}:${last}"`],
        ['a.md', `{{#include p.txt:${first}:${last}}}`],
        ['a.md', `{!p.txt!lines=${first}-${last}}`],
        ['a.md', `:::{include} p.txt\n${options('')}\n:::`],
        ['a.rst', `.. include:: p.txt\n${options('   ')}`],
        ['a.adoc', `include::p.txt[lines=${first}..${last}]`],
      ]) {
        const blocks = await placedBlocksOf(path, text.replaceAll('\n', end), { 'p.txt': part });
        assert.deepEqual(
          blocks.map(({ line, text }) => `${line} ${text}`),
          expected,
          text,
        );
      }
    },
  );

  const pieces = [
    ...[
      '{%',
      '%}',
      '{{#include ',
      '}}',
      '{{<',
      '>}}',
      '{!',
      '!}',
      '![[',
      ']]',
      '--8<--',
      ':::',
      '```',
      '{include}',
      '%%',
    ],
    ...[
      'include',
      'include-markdown',
      'start=',
      '"a.md"',
      '"b.md:2"',
      '"*.md"',
      'a.md',
      'b.md',
      'b',
      '#',
      '^',
      ':',
      '../',
    ],
    ...[
      ' ',
      ' ',
      '\n',
      '\n',
      '\n\n',
      '    ',
      '> ',
      '- ',
      '# ',
      '---',
      ':start-after: b',
      '{/*',
      '*/}',
      '{note}',
      '|',
    ],
    ...[
      '![[b]]',
      '![[a#b]]',
      '{!a.md!lines=2}',
      '\n--8<-- "b.md:-1"\n',
      '\n:::{include} b.md\n',
      '{{#include a.md:1}}',
    ],
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 25, size: 'max' })
    .map((each) => each.join(''));
  property(
    'any mix of tags is read to its end, with true places',
    300,
    fc.tuple(soup, soup),
    async ([a, b]) => {
      const files = { 'a.md': a, 'b.md': b };
      const document = new Document('a.md', a);
      const { blocks, brokenIncludes } = await pageOf(new Workspace(new Memory(files)), document);
      for (const { file, line } of [...blocks, ...brokenIncludes])
        assert.ok(line >= 1 && line <= files[file].split('\n').length);
      for (const block of blocks) assert.ok(block.kind !== 'include' || block.reason);
      assert.ok(brokenIncludes.length === 0 || mayHaveWarnings(document));
    },
  );
});

describe('The limits of the readers', () => {
  const nested = (depth, lineAt) => Array.from({ length: depth }, (_, i) => lineAt(i)).join('\n');
  const cases = [
    ['a list', 'a.md', `${nested(70, (i) => `${'  '.repeat(i)}- \`x${i}\``)}\n\n# End`, []],
    ['a quotation', 'a.md', `${'> '.repeat(120)}\`x69\`\n\n# End`, []],
    [
      'callouts',
      'a.md',
      `${nested(20, (i) => `${'    '.repeat(i)}!!! note\n`)}\n${'    '.repeat(20)}\`x69\`\n\n# End`,
      ['a.md:33 read-in-part'],
    ],
    [
      'a list',
      'a.rst',
      `${nested(70, (i) => `${'  '.repeat(i)}- \`\`x${i}\`\`\n`)}\nEnd\n===`,
      ['a.rst:49 read-in-part'],
    ],
    [
      'a substitution',
      'a.rst',
      `.. |a| replace:: ${'a'.repeat(1001)}\n\n\`\`x69\`\`\n\nEnd\n===`,
      ['a.rst:1 read-in-part'],
    ],
    ['a list', 'a.adoc', `${nested(70, (i) => `${'*'.repeat(i + 1)} \`x${i}\``)}\n\n== End`, []],
    ['an attribute', 'a.adoc', `:a: ${'a'.repeat(1001)}\n\n\`x69\`\n\n== End`, ['a.adoc:1 read-in-part']],
    ['comments in a table', 'a.adoc', `|===\n|a\n${'// c\n'.repeat(300)}|\`x69\`\n|===\n\n== End`, []],
  ];
  for (const [title, path, text, faults] of cases)
    it(`lose nothing silently of ${title} in ${path}`, async () => {
      assert.ok((await spansOf(path, text)).some((span) => span.endsWith('code x69')));
      assert.match((await sketchOf(path, text)).at(-1), /^h\d End$/);
      assert.deepEqual(await faultsOf({ ...config(1, `id: a, file: ${path}`), [path]: text }), faults);
    });

  it('leave the front-matter below a long licence', () =>
    assert.equal(
      new Document('a.md', `<!--\n${'Copyright.\n'.repeat(500)}-->\n---\ntitle: T\n---\n`).title,
      'T',
    ));
});
