import assert from 'node:assert/strict';
import { scan } from '../../../src/project/scan';
import { Workspace } from '../../../src/project/workspace';
import { config, Memory, projectOf } from '../../support/memory';
import { pagesOf, placedBlocksOf, sketchOf, spansOf } from '../../support/pages';

describe('AsciiDoc', () => {
  const tagged = 'Out.\n\n// tag::a[]\nA.\n\n// tag::b[]\nB.\n// end::b[]\n// end::a[]\n';
  const cases = {
    'underlined and discrete titles': [
      'Top\n===\n\nPart one\n--------\n\n[discrete]\n== Aside\n\nText.',
      ['h1 Top', 'h2 Part one', 'paragraph Aside', 'paragraph Text.'],
    ],
    'cells of any style': [
      '|===\n|Who |Needs\n\na|Pilot a|* Calm\n* Light\n|===',
      ['table Who|Needs / Pilot|Calm Light'],
    ],
    'escaped bars and brackets': ['|===\n|pass:c[a\\|b [*c*\\]]\n|===', ['table a|b [*c*]']],
    'lists, quotes and admonitions': [
      '. a\n** b\n\n//\n\nTerm:: c\n\n____\nd\n____\n\nNOTE: e',
      ['item a', 'item b', 'item Term', 'item c', 'quote d', 'aside e'],
    ],
    'diagrams and listings': [
      '.Gates\nimage::a.png[]\n\nimage::logo.png[]\n\n[plantuml]\n....\na -> b\n....\n\nplantuml::c.puml[]\n\n[source,go]\n----\n== no\n----',
      ['diagram a.png Gates', 'diagram plantuml', 'diagram plantuml c.puml', 'code go'],
    ],
    'no help, even where it is switched on': [
      ':arc42help:\n\nifdef::arc42help[]\nHelp.\nendif::arc42help[]\n\n[role="arc42help"]\n****\nMore.\n****\n\nOwn.',
      ['paragraph Own.'],
    ],
    'conditions and attributes': [
      ':n: 3\nifndef::name[:name: Tide]\n\nifeval::[{n} > 2]\nifdef::x,n[{name} _runs_.]\nendif::[]\nifdef::x+n[]\nNo.\nendif::[]',
      ['paragraph Tide runs.'],
    ],
    tags: ['include::t.adoc[tags=a;!b]\n\ninclude::t.adoc[tag=b]', ['paragraph A.', 'paragraph B.']],
    'all but a tag': ['include::t.adoc[tag=!a]', ['paragraph Out.']],
    lines: ['include::t.adoc[lines=1..2;7]', ['paragraph Out.', 'paragraph B.']],
    'level offsets': [
      '= Top\n\ninclude::c.adoc[leveloffset=+1]\n\n== Next',
      ['h1 Top', 'h2 C', 'paragraph Text.', 'h2 Next'],
    ],
    'includes by attribute and on one line': [
      ':d: {docdir}\nifdef::d[include::{d}/c.adoc[lines=3]]',
      ['paragraph Text.'],
    ],
    'a huge count of cells as one': ['[cols="99999999*"]\n|===\n99999999*|a\n|===', ['table a']],
  };
  for (const [title, [text, expected]] of Object.entries(cases))
    it(`reads ${title}`, async () =>
      assert.deepEqual(
        await sketchOf('a.adoc', text, { 't.adoc': tagged, 'c.adoc': '= C\n\nText.' }),
        expected,
      ));

  it("follows Antora's resource ids", async () => {
    const text = 'include::partial$a.adoc[]\n\ninclude::ops:page$b.adoc[]\n\ninclude::far:x:partial$c.adoc[]';
    const path = 'docs/modules/ROOT/pages/sub/p.adoc';
    const others = { 'docs/modules/ROOT/partials/a.adoc': 'A.', 'docs/modules/ops/pages/b.adoc': 'B.' };
    assert.deepEqual(await sketchOf(path, text, others), ['paragraph A.', 'paragraph B.', 'include']);
    assert.deepEqual(await (await pagesOf({ [path]: text, ...others })).brokenIncludes(path), []);
  });

  it('keeps the true file and line of each block', async () => {
    const text =
      'ifdef::sp[:a: b]\n\n== One\ninclude::t.adoc[tag=a]\n\n====\nifdef::no[]\nNo.\nendif::[]\nLast.\n====';
    assert.deepEqual(
      (await placedBlocksOf('a.adoc', text, { 't.adoc': tagged })).map(({ file, line }) => `${file}:${line}`),
      ['a.adoc:3', 't.adoc:4', 't.adoc:7', 'a.adoc:10'],
    );
  });

  it('lets no chapter swallow the next', async () => {
    const chapters = {
      '1.adoc': '== One\n\n****\n----\nOpen.',
      '2.adoc': '== Two\nRuns on',
      '3.adoc': '== Three',
    };
    const text = Object.keys(chapters).map((path) => `include::${path}[]\n`);
    assert.deepEqual(await sketchOf('a.adoc', text.join(''), chapters), [
      'h2 One',
      'code',
      'h2 Two',
      'paragraph Runs on',
      'h2 Three',
    ]);
  });

  it('places code and links', async () => {
    const text = '== The `a/b`\n\n* x\n// note\n  `+c+` link:../d.go[d]\n\n|===\n|`e` |`e`\n|===';
    assert.deepEqual(await spansOf('a.adoc', text), [
      '1:9 code a/b',
      '5:5 code c',
      '5:14 link ../d.go',
      '8:3 code e',
      '8:8 code e',
    ]);
  });

  it('warns of each broken include in a declared page, with its remedy', async () => {
    const includes = [
      'gone.adoc[]',
      '../out.adoc[]',
      'https://x.example/a.adoc[]',
      't.adoc[tag=z]',
      'a.adoc[]',
    ];
    const quiet = ['gone.adoc[opts=optional]', '{unset}/gone.adoc[]'];
    const { diagnostics } = await projectOf({
      ...config(1, 'id: a, file: a.adoc'),
      'a.adoc': [...includes, ...quiet].map((each) => `include::${each}\n`).join(''),
      't.adoc': tagged,
    });
    assert.deepEqual(
      diagnostics.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`),
      includes.map((_, i) => `a.adoc:${i + 1} warning broken-include`),
    );
    [/not exist\. Correct/, /outside/, /web/, /no tag "z"/, /loop/].forEach((pattern, i) =>
      assert.match(diagnostics[i].message, pattern),
    );
  });

  it('stops includes that double at every step', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, i) => [
        `${i}.adoc`,
        i < 39 ? `include::${i + 1}.adoc[]\n`.repeat(2) : '',
      ]),
    );
    const broken = await (await pagesOf(files)).brokenIncludes('0.adoc');
    assert.equal(broken.length, 1);
    assert.match(broken[0].message, /Split the page/);
  });

  it('reads a page again only when it or one of its includes has changed', async () => {
    const memory = new Memory({
      ...config(1, 'id: a, file: a.adoc'),
      'a.adoc': 'include::names.adoc[]\n\n== {name}',
      'names.adoc': ':name: Old',
    });
    const workspace = new Workspace(memory);
    const headings = async () => (await scan(workspace))[0].sources.get('a').page.headings;
    assert.equal(await headings(), await headings());
    memory.files.set('names.adoc', ':name: New');
    workspace.changed('names.adoc');
    assert.equal((await headings())[0].text, 'New');
  });
});
