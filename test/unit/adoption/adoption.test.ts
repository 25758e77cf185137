import assert from 'node:assert/strict';
import { driftOf } from '../../../src/completeness/drift';
import { estimate } from '../../../src/completeness/estimate';
import { Pages } from '../../../src/content/pages';
import { PRESETS } from '../../../src/presets';
import { Survey } from '../../../src/adoption/survey';
import { Document } from '../../../src/format/document';
import { Workspace } from '../../../src/project/workspace';
import { page } from '../../support/files';
import { Memory, planOf, projectOf } from '../../support/memory';
import { init } from '../../support/set-up';

const IDS = [
  'introduction',
  'constraints',
  'context',
  'solution-strategy',
  'building-blocks',
  'runtime',
  'deployment',
  'concepts',
  'decisions',
  'quality',
  'risks',
  'glossary',
];
const TITLES = {
  English: [
    'Introduction',
    'Constraints',
    'System scope & context',
    'Solution strategy',
    'Building blocks',
    'Runtime',
    'Deployment',
    'Cross-cutting concepts',
    'Design decisions',
    'Quality scenarios',
    'Technical risks',
    'Glossary',
  ],
  German: [
    'Einführung',
    'Randbedingungen',
    'Kontextabgrenzung',
    'Loesungsstrategie',
    'Bausteinsicht',
    'Laufzeitsicht',
    'Verteilungssicht',
    'Konzepte',
    'Entwurfsentscheidungen',
    'Qualitätsszenarien',
    'Risiken',
    'Glossar',
  ],
  Spanish: [
    'Introducción y metas',
    'Restricciones',
    'Alcance y contexto',
    'Estrategia de solución',
    'Vista de bloques',
    'Vista de ejecución',
    'Vista de despliegue',
    'Conceptos transversales',
    'Decisiones de diseño',
    'Requisitos de calidad',
    'Riesgos',
    'Glosario',
  ],
};
const prose = (sentences) =>
  `${'The ledger stores every movement of stock for five years. '.repeat(sentences)}\n\n`;
const DIAGRAM = '```mermaid\ngraph LR\n```\n\n';
const two = (i) => String(i + 1).padStart(2, '0');
const chapters = (toFile, titles = TITLES.English) => Object.fromEntries(titles.map(toFile));
const perFile = (folder = 'docs', body = prose(1)) =>
  chapters((title, i) => [`${folder}/${two(i)}-part.md`, `# ${title}\n\n${body}`]);

describe('Finding sections', () => {
  for (const [language, titles] of Object.entries(TITLES)) {
    it(`knows ${language} arc42 chapters without numbers`, async () => {
      const { ids, sad } = await init({
        'sad.md': `# System\n\n## Table of contents\n\n${titles.map((title) => `## ${title}\n\n${prose(1)}`).join('')}`,
      });
      assert.deepEqual([ids, sad.sections.map(({ title }) => title)], [IDS, titles]);
      assert.ok((await planOf(sad)).raises.length > 0);
    });
  }

  it('takes a file per chapter, and leaves out the index, the template and other docs', async () => {
    const template = TITLES.English.map((title) => `# ${title}\n\n<fill in>\n\n`).join('');
    const { ids, of } = await init({
      ...perFile(),
      'docs/index.md': '# Introduction',
      'docs/arc42-template.md': template,
      'README.md': prose(9),
      'guide/use.md': prose(9),
    });
    assert.deepEqual([ids, of('introduction').file], [IDS, 'docs/01-part.md']);
  });

  it('goes by number where a title is unusual', async () => {
    const { of } = await init({ ...perFile(), 'docs/06-part.md': '# How a request flows' });
    assert.equal(of('runtime').file, 'docs/06-part.md');
  });

  it('takes a folder per chapter, whose level covers all its pages', async () => {
    const files = chapters((title, i) => [
      `doc/${two(i)} ${title}/index.mdx`,
      `import X from '../x'\n\n# ${title}\n`,
    ]);
    const { ids, of } = await init({
      ...files,
      'doc/05 Building blocks/deep/ledger.md': prose(15) + DIAGRAM,
    });
    assert.deepEqual(
      [ids, of('building-blocks').file, of('building-blocks').level, of('runtime').level],
      [IDS, 'doc/05 Building blocks/index.mdx', 2, 0],
    );
  });

  it('follows the includes of a master file, and adds the chapters that are missing', async () => {
    const titles = TITLES.English.slice(0, 9);
    const { ids, of } = await init(
      {
        'main.adoc': `= System\n:dir: src\n\n${titles.map((_, i) => `include::{dir}/ch${two(i)}.adoc[leveloffset=+1]\n\n`).join('')}include::../outside.adoc[]\n\n== Glossary\n`,
        ...chapters(
          (title, i) => [
            `src/ch${two(i)}.adoc`,
            `= ${title}\n\n${i === 7 ? 'include::more/access.adoc[]' : ''}`,
          ],
          titles,
        ),
        'src/more/access.adoc': `== Access\n\n${prose(30)}`,
      },
      { faults: ['broken-include'] },
    );
    assert.deepEqual(ids, IDS);
    assert.deepEqual(
      ['concepts', 'risks', 'glossary'].map((id) => [of(id).file, of(id).level]),
      [
        ['src/ch08.adoc', 2],
        ['src/ch11-risks.adoc', 0],
        ['main.adoc', 0],
      ],
    );
  });

  it('takes no heading from a code fence', async () => {
    const { ids } = await init({
      'ARCHITECTURE.md': '# A\n\n## Overview\n\n```sh\n## not one\n```\n\nStorage\n-------\n\n## License\n',
    });
    assert.deepEqual(ids, ['overview', 'storage']);
  });

  it('detects Views and Beyond, with a section for each view', async () => {
    const names = [
      'System overview',
      'Decomposition view',
      'Layered view',
      'Client-server view',
      'Deployment view',
      'Mapping between views',
    ];
    const { proposal, ids } = await init(
      chapters((title) => [`sad/${title.toLowerCase()}.md`, `# ${title}`], names),
    );
    assert.equal(proposal.candidate.preset.name, 'views-and-beyond');
    assert.deepEqual(ids.slice(1, 6), [
      'system-overview',
      'decomposition-view',
      'layered-view',
      'component-and-connector-view',
      'allocation-view',
    ]);
  });

  it('takes each decision record, but not their index or template', async () => {
    const files = ['0001-use-events', '0002-use-a-template-engine', 'README', 'adr-template'].map((name) => [
      `doc/adr/${name}.md`,
      `# ${name}\n\n${prose(2)}`,
    ]);
    assert.deepEqual((await init(Object.fromEntries(files))).ids, [
      '0001-use-events',
      '0002-use-a-template-engine',
    ]);
  });

  it('finds the architecture folder among other docs', async () => {
    const { ids } = await init({
      'docs/guide/a.md': prose(3),
      'docs/architecture/storage.md': prose(3),
      'docs/architecture/queues.md': prose(3),
    });
    assert.deepEqual(ids, ['queues', 'storage']);
  });

  it('leaves the choice between two documents to the user', async () => {
    const { favourites } = await Survey.of(new Memory({ ...perFile('shop'), ...perFile('billing') }));
    assert.deepEqual(favourites.map(({ path }) => path).sort(), ['billing', 'shop']);
  });

  for (const preset of ['arc42', 'views-and-beyond']) {
    it(`gives an empty repo a ${preset} skeleton that can be planned`, async () => {
      const { after, sad } = await init({ 'README.md': '# Hello' }, { preset });
      assert.equal(sad.sections.length, PRESETS[preset].chapters.length);
      assert.ok(
        sad.sections.every(({ file }) => estimate(new Document(file, after[file]).outline()).level === 0),
      );
      assert.ok((await planOf(sad)).gain > 0);
    });
  }
});

describe('Estimating a level', () => {
  const help = `**Contents**\n\n${prose(20)}**Form**\n\n${prose(20)}`;
  const cases = [
    ['headings alone', 'a.md', '# A\n## B\n', 0],
    ['help in a comment', 'a.md', `<!-- ${prose(50)} -->`, 0],
    ['labelled help', 'a.md', `# A\n\n${help}`, 0],
    ['help in an ifdef', 'a.adoc', `== A\nifdef::arc42help[]\n${prose(50)}endif::[]\n`, 0],
    ['placeholders and their labels', 'a.adoc', 'Purpose and scope::\n\n_<say it here>_\n\nTBD\n', 0],
    [
      'an empty table and its caption',
      'a.md',
      'These are the terms.\n\n| Term | Meaning |\n|-|-|\n| \\<term 1> | |\n',
      0,
    ],
    ['a table of contents', 'a.md', '- [One thing](#one)\n- [Another thing](#two)\n', 0],
    [
      'help under headings',
      'a.md',
      `### Contents\n${prose(9)}### Form\nSee [the guide](https://docs.arc42.org/).\n`,
      0,
    ],
    [
      'labels with nothing after them',
      'a.md',
      'Why it is so:\n\nMain interfaces\n\n## B\n\n**Open points here**\n',
      0,
    ],
    ['a link back to the index', 'a.md', '[Back to all chapters](README.md)\n', 0],
    ['own text under the same headings', 'a.md', `### Contents\n${prose(1)}### Form\n${prose(1)}`, 1],
    ['labels with values', 'a.md', '**Language:** Rust\n\nStorage:\n\n- one SQLite file\n', 1],
    ['a sentence before help', 'a.md', `We use Rust everywhere.\n\n${help}`, 1],
    ['a diagram after help', 'a.md', `${help}![Parts](parts.png)`, 1],
    ['a heading called Motivation', 'a.md', `**Motivation**\n\n${prose(2)}`, 1],
    ['paragraphs and a diagram', 'a.md', prose(7) + prose(7) + DIAGRAM, 2],
    ['three parts in depth', 'a.md', `## Part\n\n${prose(30)}${DIAGRAM}`.repeat(3), 3],
    [
      'depth in few of its parts',
      'a.md',
      `## Part\n\n${prose(30)}${DIAGRAM}`.repeat(3) + '## Later\n\nTODO\n\n'.repeat(4),
      2,
    ],
  ];
  for (const [title, path, text, level] of cases)
    it(`gives ${level} for ${title}`, () =>
      assert.equal(estimate(new Document(path, text).outline()).level, level));

  it('gives its evidence', () => {
    assert.equal(
      estimate(new Document('a.md', `${prose(14)}${DIAGRAM}TODO\n\nTBD`).outline()).evidence,
      '140 words, 1 diagram, 2 placeholders left',
    );
  });

  it('sees drift from two levels apart, in either direction', async () => {
    const files = {
      'over.md': page('level: 3', prose(1)),
      'near.md': page('level: 2', prose(1)),
      'under.md': page('level: 0', prose(30)),
    };
    const drifts = await driftOf(await Pages.of(new Workspace(new Memory(files))), await projectOf(files), [
      'over',
      'near',
      'under',
    ]);
    assert.deepEqual(
      drifts.map(({ id, estimated }) => [id, estimated]),
      [
        ['over', 1],
        ['under', 2],
      ],
    );
  });
});

describe('Offers', () => {
  const lists = {
    table: '| No. | Role |\n|-|-|\n| 1 | Site admins |\n| 2 | Drivers |\n| 3 | \\<role> |',
    bullets: '- **Site admins**: run it\n- Drivers: use it',
  };
  for (const [kind, list] of Object.entries(lists)) {
    it(`take stakeholders from ${kind}, and give a role's place to the name that fits`, async () => {
      const { proposal, sad, after } = await init({
        ...perFile(),
        'docs/01-part.md': `# Introduction\n\n## Stakeholders\n\n${list}`,
      });
      const names = sad.stakeholders.map(({ name }) => name);
      assert.deepEqual(
        [proposal.names, names.includes('Site admins'), names.includes('operations')],
        [['Site admins', 'Drivers'], true, false],
      );
      assert.match(after['sad.yaml'], /Drivers: 2 .*\n( .*\n)* {2}developer: 1 # assumed/);
    });
  }

  it('turn links into dependencies that make no cycle, even if all are taken', async () => {
    const links = TITLES.English.map(
      (_, i) => `See [this](${i % 2 ? `${two(i)}-part.md#x` : `../${two(i)}-part/`}) as well.`,
    ).join('\n\n');
    const { of } = await init(perFile('docs', links), {
      choices: ({ suggestions }) => ({ dependencies: suggestions }),
    });
    assert.equal(of('glossary').dependsOn.length, 11);
  });
});

describe('Writing declarations', () => {
  it('touches no document by default', async () => {
    const { after } = await init(perFile());
    assert.deepEqual(after, { ...perFile(), 'sad.yaml': after['sad.yaml'] });
  });

  it('adds front-matter and keeps every other byte; TOML and broken pages stay in sad.yaml', async () => {
    const special = {
      'docs/01-part.md': '---\r\ntitle:   Introduction # keep\r\n---\r\nText',
      'docs/02-part.md': '+++\ntitle = "Constraints"\n+++\n',
      'docs/03-part.md': '---\ntitle: : broken\n---\n# Context\n',
    };
    const { after, ids } = await init({ ...perFile(), ...special }, { into: 'front-matter' });
    assert.deepEqual(ids.toSorted(), IDS.toSorted());
    assert.equal(after['docs/01-part.md'].replace(/sad:\r\n( .*\r\n)+/, ''), special['docs/01-part.md']);
    assert.equal(
      after['docs/04-part.md'].replace(/^---\nsad:\n( .*\n)+---\n/, ''),
      perFile()['docs/04-part.md'],
    );
    assert.deepEqual(after['sad.yaml'].match(/(?<=file: ).*/g), ['docs/02-part.md', 'docs/03-part.md']);
  });

  for (const into of ['config', 'front-matter']) {
    it(`changes nothing on a second run into ${into}`, async () => {
      for (const files of [perFile(), { 'ARCHITECTURE.md': '## Parts\n\n## Storage\n' }, {}]) {
        const { after } = await init(files, { into });
        assert.deepEqual((await init(after, { into })).after, after);
      }
    });
  }

  it('adds only a new section, and keeps what people changed', async () => {
    const { after } = await init({
      'architecture/overview.md': prose(1),
      'architecture/storage.md': prose(1),
    });
    const edited = after['sad.yaml']
      .replace('id: overview', 'id: start # ours')
      .replace('budget: 8', 'budget: 3');
    const second = await init({ ...after, 'sad.yaml': edited, 'architecture/security.md': prose(1) });
    assert.ok(second.after['sad.yaml'].startsWith(edited));
    assert.deepEqual(
      [second.ids, second.of('security').dependsOn],
      [['start', 'storage', 'security'], [{ id: 'start', level: 1 }]],
    );
  });
});
