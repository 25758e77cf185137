import assert from 'node:assert/strict';
import { briefToMarkdown } from '../../../src/briefs/markdown';
import { briefIn, onePage, outlined } from '../../support/briefs';
import { placedBlocksOf } from '../../support/pages';

const MODULES = {
  'package.json': '{ "workspaces": ["parts/*"] }',
  'parts/till/package.json': '{ "name": "till", "description": "Adds up a sale." }',
  'parts/till/index.js': '',
  'parts/stock/package.json': '{ "name": "stock" }',
  'parts/stock/README.md': '# Stock\n\nCounts what is on the shelves. It runs at night.\n',
  'parts/stock/index.js': '',
  'parts/safe/package.json': '{ "name": "safe" }',
  'parts/safe/index.js': '',
};
const DEPLOYMENT = {
  'compose.yaml':
    'services:\n  till: { build: ./till, depends_on: [store] }\n  store: { image: "postgres:16" }\n',
  'compose.override.yaml': 'services:\n  till: { ports: [80] }\n',
  'till/Dockerfile': 'FROM node:20 AS base\nFROM golang AS tools\nFROM base\n',
  'charts/shop/Chart.yaml': 'name: shop\ndescription: The whole shop\n',
  '.github/workflows/ship.yml': 'name: Ship\non: [push]\njobs:\n  deploy: {}\n',
  '.github/workflows/lint.yml': 'name: Lint\non: [push]\njobs:\n  lint: {}\n',
  'test/compose.yaml': 'services:\n  fake-bank: {}\n',
  'broken/compose.yaml': 'services: [\n',
};
const RECORDS = {
  'docs/adr/0001-one-store.md': '# Keep one store\n\n## Status\n\nAccepted\n',
  'docs/adr/0002-no-cash.md': '---\nstatus: proposed\n---\n# Take no cash\n',
  'docs/adr/template.md': '# Title\n',
};

const chapter = (kind, text = '# It\n', file = 'docs/it.md') => onePage(kind, text, file);
const factsIn = async (files) => (await briefIn(files, 'it')).brief.facts;
const tableIn = async (files) => {
  const { edit } = await outlined(files, 'it');
  const { rows } = (await placedBlocksOf(edit.path, edit.after)).find(({ kind }) => kind === 'table');
  const asShown = (cell) => cell.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return rows.slice(1).map((row) => row.map(asShown));
};

describe("a brief's facts", () => {
  it('are the modules for a building block view, each with the file that describes it', async () => {
    const { sad, brief } = await briefIn({ ...MODULES, ...chapter('building-blocks') }, 'it');
    assert.deepEqual(
      brief.facts.map(({ path, description, source }) => [path, description, source]),
      [
        ['parts/safe', undefined, undefined],
        ['parts/stock', 'Counts what is on the shelves.', 'parts/stock/README.md'],
        ['parts/till', 'Adds up a sale.', 'parts/till/package.json'],
      ],
    );
    assert.match(
      briefToMarkdown(sad, brief),
      /^- Module `parts\/till`: Adds up a sale\. \(`parts\/till\/package.json`\)$/m,
    );
  });

  it('leave out what the section names, and what is on another subject', async () => {
    const named = await factsIn({
      ...MODULES,
      ...chapter('building-blocks', 'The till asks `parts/stock`.\n'),
    });
    assert.deepEqual(
      named.map(({ path }) => path),
      ['parts/safe'],
    );
    assert.deepEqual(await factsIn({ ...MODULES, ...DEPLOYMENT, ...chapter('risks') }), []);
  });

  it('are the services, images, charts and shipping workflows for a deployment view', async () => {
    const facts = await factsIn({ ...DEPLOYMENT, ...chapter('deployment') });
    assert.deepEqual(
      facts.map(({ kind, name, path, description }) => [kind, name, path, description]),
      [
        ['service', 'till', 'compose.yaml', 'built from ./till; needs store'],
        ['service', 'store', 'compose.yaml', 'image postgres:16'],
        ['image', 'till/Dockerfile', 'till/Dockerfile', 'based on node:20'],
        ['chart', 'shop', 'charts/shop/Chart.yaml', 'The whole shop'],
        ['workflow', 'Ship', '.github/workflows/ship.yml', 'runs on push; job deploy'],
      ],
    );
  });

  it('are the records for a chapter on decisions', async () => {
    assert.deepEqual(await factsIn({ ...RECORDS, ...chapter('decisions') }), [
      { kind: 'record', name: 'Keep one store', path: 'docs/adr/0001-one-store.md', description: 'Accepted' },
      { kind: 'record', name: 'Take no cash', path: 'docs/adr/0002-no-cash.md', description: 'proposed' },
    ]);
  });

  for (const [extension, title] of [
    ['md', '# It\n'],
    ['adoc', '= It\n'],
    ['rst', 'It\n====\n'],
  ]) {
    it(`start the table of an outline in .${extension}, and stay text`, async () => {
      const description = 'Adds *up* a|b, `c`, {d} and <<e>> [f] for g_ and link:h[i].';
      const files = {
        ...MODULES,
        'parts/till/package.json': JSON.stringify({ name: 'till', description }),
        ...chapter('building-blocks', title, `docs/it.${extension}`),
      };
      assert.deepEqual(await tableIn(files), [
        ['safe', '', 'parts/safe'],
        ['stock', 'Counts what is on the shelves.', 'parts/stock'],
        ['till', description, 'parts/till'],
      ]);
    });
  }

  it('start the table of what runs where with the services, and guess no host', async () => {
    const files = { ...DEPLOYMENT, ...chapter('deployment') };
    assert.deepEqual(await tableIn(files), [
      ['till', '', ''],
      ['store', '', ''],
    ]);
    assert.equal((await briefIn(files, 'it')).brief.hasOutline, true);
    const after = (await outlined(files, 'it')).files;
    assert.equal((await briefIn(after, 'it')).brief.hasOutline, false);
  });
});

describe('a new chapter', () => {
  const sadOf = (...places) => `sections:\n${places.map((place) => `  - { ${place} }\n`).join('')}`;

  it('is briefed with the line that its book needs, and starts as its siblings do', async () => {
    const files = {
      'sad.yaml': sadOf(
        'id: goals, file: goals/index.adoc',
        'id: risks, title: Risks, file: risks/index.adoc',
      ),
      'book.adoc': '= Shop\n\ninclude::goals/index.adoc[leveloffset=+1]\n',
      'goals/index.adoc': '= Goals\n\nSell bread.\n',
    };
    const { sad, brief } = await briefIn(files, 'risks');
    assert.match(
      briefToMarkdown(sad, brief),
      /^- Add `include::risks\/index.adoc\[leveloffset=\+1\]` to `book.adoc`, after line 3\.$/m,
    );
    assert.match((await outlined(files, 'risks')).edit.after, /^= Risks\n/);
  });

  it('gets its heading between those of its neighbours in a one-file SAD', async () => {
    const files = {
      'sad.yaml': sadOf(
        ...['Goals', 'Risks', 'Glossary'].map(
          (name) => `id: ${name.toLowerCase()}, file: sad.adoc, heading: ${name}`,
        ),
      ),
      'sad.adoc': '= Shop\n\n== Goals\n\nSell bread.\n\n[[terms]]\n== Glossary\n\nA loaf is bread.\n',
    };
    const { edit } = await outlined(files, 'risks');
    assert.match(
      edit.after,
      /Sell bread.\n\n== Risks\n\n\/\/ A table[^]*\|===\n\n\[\[terms\]\]\n== Glossary/,
    );
    assert.match(edit.after.split('\n')[edit.reminder.line - 1], /^\/\/ A table/);
  });
});
