import assert from 'node:assert/strict';
import { config, faultsOf, sadOf } from '../../support/memory';
import { placedBlocksOf, sketchOf, spansOf } from '../../support/pages';

describe('Markdown', () => {
  it('places code and links in headings, prose, items and cells', async () => {
    const text = [
      '---\ntitle: T\n---',
      '## `a/b`, `a/b` ##',
      '> a/c and `` a/c ``\n> [x](../d.ts "t") [y][ref]',
      '1. one\n   - `e` <code>f</code>',
      '\n| `g` | `g` |\n|-|-|\n| a \\| `h` | <https://i.example> |',
      '\n[ref]: j/k.md',
    ].join('\n');
    assert.deepEqual(await spansOf('a.md', text), [
      '4:5 code a/b',
      '4:12 code a/b',
      '5:14 code a/c',
      '6:7 link ../d.ts',
      '14:8 link j/k.md',
      '8:7 code e',
      '8:16 code f',
      '10:4 code g',
      '10:10 code g',
      '12:9 code h',
      '12:15 link https://i.example',
    ]);
  });

  it("places a link's target wherever its definition puts it", async () => {
    assert.deepEqual(await spansOf('a.md', '[a] [b]\n\n[a]:\n  x/a.py\n\n- [b]: <x/b c.py>'), [
      '4:3 link x/a.py',
      '6:9 link x/b c.py',
    ]);
    assert.deepEqual(await spansOf('a.rst', 'See a_.\n\n.. _a:\n   x/a.py'), ['4:4 link x/a.py']);
    assert.deepEqual(await spansOf('a.adoc', ':x: ../x\n\nlink:{x}/a.py[a]\n\n:x: other'), [
      '3:6 link ../x/a.py',
    ]);
  });

  it('reads what mkdocstrings documents as an autodoc directive, and no fenced div so', async () => {
    const text = '::: pump.valve\n    options:\n      show_source: false\n\n::: pump';
    assert.deepEqual(await spansOf('a.md', text), ['1:5 role pump.valve', '5:5 role pump']);
    assert.deepEqual(await sketchOf('a.md', text), ['code', 'code']);
    assert.deepEqual(await sketchOf('a.md', '::: wide\nOne.\n:::'), ['paragraph One.']);
  });

  it('tells how deep an item is, and what a listing holds', async () => {
    const [outer, inner, code] = await placedBlocksOf('a.md', '1. a\n   - b\n\n```ts title\nlet c;\n```\n');
    assert.deepEqual(outer.list, { depth: 1, isOrdered: true });
    assert.deepEqual(inner.list, { depth: 2, isOrdered: false });
    assert.deepEqual([code.language, code.source], ['ts', { text: 'let c;', line: 5 }]);
  });

  it('puts snippets and imported pages in their place, and reports one that is missing', async () => {
    const text = [
      'import Part from "./_part.mdx";',
      '--8<-- "docs/all.md:middle"',
      '<Part />',
      '{% include-markdown "gone.md" %}',
      '```\n--8<-- "shown.md"\n```',
    ].join('\n\n');
    const others = {
      'docs/all.md': 'Top.\n\n<!-- --8<-- [start:middle] -->\nMiddle.\n<!-- --8<-- [end:middle] -->\n\nEnd.',
      'docs/_part.mdx': 'Part.',
    };
    assert.deepEqual(await sketchOf('docs/a.md', text, others), [
      'paragraph Middle.',
      'paragraph Part.',
      'include',
      'code',
    ]);
    assert.deepEqual(
      await faultsOf({ ...config(1, 'id: a, file: docs/a.md'), 'docs/a.md': text, ...others }),
      ['docs/a.md:7 broken-include'],
    );
  });

  it('finds a repeated heading by its anchor on GitHub', async () => {
    const files = {
      ...config(1, 'id: a, file: a.md, heading: parts-1'),
      'a.md': '# Parts\n\nOne.\n\n## Parts',
    };
    assert.equal((await sadOf(files)).sections[0].line, 5);
  });

  const cases = {
    'MkDocs tabs and admonitions': [
      '=== "Linux"\n\n    One.\n\n    !!! note "Mind"\n        Two.\n\n    ```sh\n    ls\n    ```\n',
      ['paragraph One.', 'aside Two.', 'code sh'],
    ],
    'an admonition at the start of a tab': [
      '=== "A"\n\n    !!! note\n\n        One\n\n    Two',
      ['aside One', 'paragraph Two'],
    ],
    'Docusaurus tabs': [
      'import Tabs from \'@theme/Tabs\';\n\n<Tabs>\n  <TabItem value="a">\n    One.\n  </TabItem>\n</Tabs>\n\n:::tip[Mind]\nTwo.\n:::\nThree.',
      ['paragraph One.', 'aside Two.', 'paragraph Three.'],
    ],
    'Hugo shortcodes': [
      '{{% alert title="Hint" %}}\nOne.\n{{% /alert %}}\n{{< mermaid >}}\na --> b\n{{< /mermaid >}}\n{{< figure src="p.png" >}}\nTwo.',
      ['aside One.', 'diagram mermaid', 'diagram p.png', 'paragraph Two.'],
    ],
    'help in fenced divs': ['::: arc42help\n::: title\nForm\n:::\nHelp.\n:::\n\nOwn.', ['paragraph Own.']],
    'a placeholder that looks like a component': ['<Name of the part>', ['paragraph <Name of the part>']],
    'a grid table': [
      '+------+-----+\n| Role | Aim |\n+======+=====+\n| Lock | Few |\n| man  |     |\n+------+-----+',
      ['table Role|Aim / Lock man|Few'],
    ],
    'a simple table': [
      '  Role   Aim\n  ------ ----\n  Pilot  Calm\n  Cook   Heat\n',
      ['table Role|Aim / Pilot|Calm / Cook|Heat'],
    ],
    'a multiline table': [
      '-----------\nRole  Aim\n----- -----\nLock  Few\nman\n\nCook  Heat\n-----------\n\nAfter.',
      ['table Role|Aim / Lock man|Few / Cook|Heat', 'paragraph After.'],
    ],
    'underlined titles with attributes': [
      'One {#a .b}\n===\n\nTwo {.unnumbered}\n---\n',
      ['h1 One', 'h2 Two'],
    ],
    'indented code, and indented sentences': [
      '    run(a);\n\nTerm\n\n    The pump keeps the lock full while the gates are shut.',
      ['code', 'paragraph Term', 'paragraph The pump keeps the lock full while the gates are shut.'],
    ],
    'pictures, but no logos or symbols': [
      '![Out](logout.png)\n\n![](img/acmeLogo.svg) ![](catalogo.png)\n\nThe height ![h](h.svg) rises.',
      ['diagram logout.png Out', 'diagram catalogo.png', 'paragraph The height rises.'],
    ],
    'MyST directives in either fence': [
      ':::{code-block} ini\n:linenos:\na = 1\n:::\n\n::::{tab-set}\n:::{note} One.\nTwo.\n:::\n::::\n\n```{glossary}\nTerm\n  Its meaning.\n```\n\n```{python}\nb = 2\n```',
      ['code ini', 'aside One. Two.', 'paragraph Term Its meaning.', 'code python'],
    ],
    'a list table, and reStructuredText in a fence': [
      '```{list-table} Title\n:header-rows: 1\n\n* - Who\n  - Aim\n* - **Cook**\n  - Heat\n```\n\n```{eval-rst}\n.. note:: One.\n```',
      ['table Who|Aim / Cook|Heat', 'aside One.'],
    ],
    'a shortcode over lines': ['{{< figure\n  src="p.png"\n>}}\nOne.', ['diagram p.png', 'paragraph One.']],
    'a sequence typed as text': ['```\nA     B\n|-ask->|\n|<-yes-|\n```', ['diagram']],
    'a tree of files as a listing': ['```\nsrc\n├── a\n│   └── b\n├── c\n└── d\n```', ['code']],
  };
  for (const [title, [text, expected]] of Object.entries(cases))
    it(`reads ${title}`, async () => assert.deepEqual(await sketchOf('a.md', text), expected));
});
