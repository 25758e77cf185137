import assert from 'node:assert/strict';
import fc from 'fast-check';
import { headingText } from '../../../src/markup/markups';
import { config, faultsOf, projectOf } from '../../support/memory';
import { pagesOf, placedBlocksOf, sketchOf, spansOf } from '../../support/pages';
import { property } from '../../support/property';

describe('reStructuredText', () => {
  const cases = {
    'titles by the order of their adornments': [
      '====\n Top\n====\n\nOne\n===\n\nDeep\n~~~~\n\n----\n\nTwo\n===\n\n概要\n====\n\nNo title\n--\n',
      ['h1 Top', 'h2 One', 'h3 Deep', 'h2 Two', 'h2 概要', 'paragraph No title --'],
    ],
    'lists of each kind': [
      ':orphan:\n\n- a\n  b\n\n  #. c\n\nterm\n   meaning\n\n:Owner: Lock\n   keeper\n\nA. Smith wrote\nthis.',
      [
        'item a b',
        'item c',
        'item term',
        'item meaning',
        'item Owner: Lock keeper',
        'paragraph A. Smith wrote this.',
      ],
    ],
    'literal blocks and listings': [
      'Run::\n\n   Title\n   =====\n\n::\n\n\tb\n\n.. code-block:: go\n   :linenos:\n\n   c()\n',
      ['paragraph Run:', 'code', 'code', 'code go'],
    ],
    'pictures and diagrams': [
      '.. image:: logo.png\n.. figure:: a.png\n   :alt: Gates\n\n   Both\n\n.. mermaid::\n\n   a --> b\n\n.. uml:: b.puml\n\n|map|\n\n.. |map| image:: map.svg',
      ['diagram a.png Gates Both', 'diagram mermaid', 'diagram uml b.puml', 'diagram map.svg'],
    ],
    'a grid table': [
      '+---+-----+\n| A | B   |\n+===+=====+\n| c | - d |\n|   | - e |\n+---+-----+',
      ['table A|B / c|d e'],
    ],
    'a simple table': [
      '==== ===\nA    B\n==== ===\n水門 d\n     e\n==== ===\n\nAfter.',
      ['table A|B / 水門|d e', 'paragraph After.'],
    ],
    'a list table': [
      '.. list-table:: T\n   :header-rows: 1\n\n   * - A\n     - B\n   * - c\n     -\n',
      ['table A|B / c|'],
    ],
    'a CSV table': ['.. csv-table::\n   :header: "A", "B"\n\n   c, "d,\n   e"\n', ['table A|B / c|d, e']],
    'admonitions, comments and help': [
      '.. note:: Mind\n   this.\n\n.. a comment\n   goes on\n\n.. container:: arc42help\n\n   Help.\n\n.. only:: html\n\n   Shown.',
      ['aside Mind this.', 'paragraph Shown.'],
    ],
    'inline markup': [
      '**Bold** \\*x |name| :term:`lock <locks>` [#]_ a_b_ 2 * 3\n\n.. |name| replace:: Tide',
      ['paragraph Bold *x Tide lock a_b_ 2 * 3'],
    ],
  };
  for (const [title, [text, expected]] of Object.entries(cases))
    it(`reads ${title}`, async () => assert.deepEqual(await sketchOf('a.rst', text), expected));

  it('places code, links and roles', async () => {
    const text =
      '``a/b``\n=======\n\n- :class:`~c.D` and `e <../e.py>`_\n  f_\n\n.. automodule:: g.h\n.. _f: f.py\n';
    assert.deepEqual(await spansOf('a.rst', text), [
      '1:3 code a/b',
      '4:12 role c.D',
      '4:25 link ../e.py',
      '8:8 link f.py',
      '7:17 role g.h',
    ]);
  });

  it('puts includes in their place, at the depth of their adornments', async () => {
    const others = { 'b.inc': 'Skipped.\n\n.. here\n\nPart\n----\n\nText.\n' };
    const blocks = await placedBlocksOf(
      'a.rst',
      'Top\n===\n\n.. include:: b.inc\n   :start-after: here\n',
      others,
    );
    assert.deepEqual(
      blocks.map(({ file, line, depth }) => [file, line, depth]),
      [
        ['a.rst', 1, 1],
        ['b.inc', 5, 2],
        ['b.inc', 8, undefined],
      ],
    );
  });

  it('gives the pages of a toctree in its order', async () => {
    const pages = await pagesOf({
      'doc/sad/index.rst':
        '.. toctree::\n   :glob:\n\n   Last <z>\n   /top\n   self\n   gone\n   *\n   views/*\n',
      ...Object.fromEntries(
        ['sad/a.rst', 'sad/z.rst', 'sad/views/b.md', 'top.rst'].map((path) => [`doc/${path}`, '']),
      ),
    });
    assert.deepEqual(await pages.childrenOf('doc/sad/index.rst'), [
      'doc/sad/z.rst',
      'doc/top.rst',
      'doc/sad/a.rst',
      'doc/sad/views/b.md',
    ]);
  });

  it('gives sections their titles and lines, and adds a missing heading in the style of the page', async () => {
    const files = {
      ...config(
        1,
        'id: a, file: a.rst',
        'id: b, file: a.rst, heading: gates',
        'id: c, file: a.rst, heading: Pumps',
      ),
      'a.rst': '###\nTop\n###\n\n.. _gates:\n\nThe gates\n*********\n\nText.',
    };
    const { sad, diagnostics } = await projectOf(files);
    assert.deepEqual(
      sad.sections.map(({ title, line }) => `${title}:${line}`),
      ['Top:1', 'The gates:7', 'Pumps:1'],
    );
    assert.equal(diagnostics[0].fixes[0].text, '\n\nPumps\n*****\n');
    assert.deepEqual(
      await faultsOf({ ...files, 'a.rst': files['a.rst'] + diagnostics[0].fixes[0].text }),
      [],
    );
  });

  const word = fc.stringMatching(/^[a-z]{2,8}$/);
  const indented = (text, first, rest = ' '.repeat(first.length)) =>
    text.replace(/^(?=.)/gm, (_, at) => (at === 0 ? first : rest));
  /** Text, and the inline code that it holds. */
  const { body } = fc.letrec((tie) => ({
    body: fc.oneof(
      { maxDepth: 4 },
      fc.tuple(word, word).map(([a, b]) => ({ text: `${a} \`\`${b}\`\`\n${a}.`, code: [b] })),
      word.map((a) => ({ text: `${a}::\n\n  \`\`${a}\`\`\n  ====\n\n..`, code: [] })),
      word.map((a) => ({ text: `.. list-table::\n\n   * - x\n     - \`\`${a}\`\``, code: [a] })),
      fc
        .tuple(tie('body'), fc.constantFrom('- ', '12. ', '*   '))
        .map(([{ text, code }, mark]) => ({ text: indented(text, mark), code })),
      fc
        .tuple(tie('body'), fc.constantFrom('.. note::\n\n', 'term\n', '.. topic:: T\n\n'))
        .map(([{ text, code }, head]) => ({ text: head + indented(text, '   '), code })),
      fc
        .tuple(tie('body'), tie('body'))
        .map(([a, b]) => ({ text: `${a.text}\n\n${b.text}`, code: [...a.code, ...b.code] })),
    ),
  }));

  property('inline code is found at its place, however it is nested', 300, body, async ({ text, code }) => {
    const spans = (await placedBlocksOf('a.rst', text)).flatMap((block) => block.spans ?? []);
    assert.deepEqual(
      spans.map((span) => span.text),
      code,
    );
    for (const span of spans)
      assert.ok(text.split('\n')[span.line - 1].startsWith(`${span.text}\`\``, span.column - 1));
  });

  property(
    'headings read back at the depth at which they were written',
    200,
    fc.tuple(
      fc.shuffledSubarray(['=', '==', '-', '~', '**', '^'], { minLength: 4 }),
      fc.array(fc.tuple(word, fc.nat(3), body)),
    ),
    async ([adornments, parts]) => {
      const style = adornments.map((adornment) => ({ adornment }));
      let depth = 0;
      const written = parts.map(([title, wish, { text }]) => ({
        title,
        text,
        depth: (depth = Math.min(depth, wish) + 1),
      }));
      const page = written.map(
        (each) => `${headingText('a.rst', each.title, each.depth, style)}\n\n${each.text}\n\n`,
      );
      assert.deepEqual(
        (await sketchOf('a.rst', page.join(''))).filter((block) => /^h\d/.test(block)),
        written.map((each) => `h${each.depth} ${each.title}`),
      );
    },
  );
});
