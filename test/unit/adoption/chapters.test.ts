import assert from 'node:assert/strict';
import { planOf } from '../../support/memory';
import { arc42, ARC42_TITLES, diagram, oneFile, prose, record, titled } from '../../support/sample-pages';
import { init } from '../../support/set-up';

const numbered = (number) => `docs/${number}.md`;
const inAsciiDoc = (title) => `== ${title}\n\n${prose()}`;
const written = ({ sad }) => sad.sections.filter(({ level }) => level > 0).map(({ id }) => id);
const evidenceOf = ({ proposal }, id) => proposal.sections.find((section) => section.id === id).evidence;
const planned = async ({ sad }) => (await planOf(sad)).raises.map(({ id }) => id);

describe('Chapters', () => {
  const VIEWS = {
    Portuguese: ['Introdução', 'Visão Lógica', 'Visão de Processos', 'Visão de Implantação'],
    French: ['1. Introduction', '2. Vue logique', '3. Vue des processus', '4. Vue de déploiement'],
    Italian: ['Introduzione', 'Vista logica', 'Vista dei processi', 'Vista di deployment'],
    Dutch: ['Inleiding', 'Logische view', 'Procesview', 'Deployment view'],
    Russian: [
      'Введение',
      'Логическое представление',
      'Представление процессов',
      'Представление развертывания',
    ],
    Chinese: ['简介', '逻辑视图', '进程视图', '部署视图'],
  };
  for (const [language, titles] of Object.entries(VIEWS))
    it(`are known as 4+1 views in ${language}`, async () => {
      const { ids } = await init({
        'docs/ferry.md': oneFile('Ferry', titles),
        'docs/fares.md': titled('Fares'),
      });
      assert.deepEqual(ids, ['introduction', 'logical-view', 'process-view', 'deployment']);
    });

  it('are split by heading in any other language', async () => {
    const { ids } = await init({ 'ARCHITECTURE.md': oneFile('Lautta', ['Liput', 'Aikataulu', 'Ramppi']) });
    assert.deepEqual(ids, ['liput', 'aikataulu', 'ramppi']);
  });

  it('keep a part that is as deep as the other chapters', async () => {
    const views = oneFile('Introduction', ['Why a ferry', 'Logical View', 'Process View', 'Deployment View']);
    const { ids } = await init({ 'docs/ferry.md': `# Revision history\n\n${views}` });
    assert.deepEqual(ids, ['introduction', 'logical-view', 'process-view', 'deployment']);
  });

  it('do not begin at a small subtitle', async () => {
    const text = oneFile('Ferry', ['Tickets', 'Ramp']).replace('\n', '\n### For the crew\n');
    assert.deepEqual((await init({ 'ARCHITECTURE.md': text })).ids, ['tickets', 'ramp']);
  });

  it('are known in a short arc42 whose title is their peer', async () => {
    const titles = [ARC42_TITLES['01'], ARC42_TITLES['03'], ARC42_TITLES['05'], 'Glossary'];
    const result = await init({ 'ARCHITECTURE.md': oneFile('Ferry', titles, '#') });
    assert.deepEqual(written(result), ['introduction', 'context', 'building-blocks', 'glossary']);
    assert.equal(result.ids.length, 12);
  });

  it('are not told by one word of a title, or by a number alone', async () => {
    const review = titled('Threats to the harbour and its old infrastructure');
    const pages = arc42((n) => `architecture/${ARC42_TITLES[n]}.md`, ['01', '02', '03', '04', '05']);
    assert.equal((await init({ ...pages, 'architecture/threats.md': review })).of('deployment').level, 0);
    const people = ['1. Walkers', '2. Cyclists', '3. Drivers', '4. Farmers', '5. Pupils'];
    const { ids } = await init({ 'arc42/people.md': oneFile('People', people) });
    assert.deepEqual(ids, ['walkers', 'cyclists', 'drivers', 'farmers', 'pupils']);
  });

  it('are known by a title in the singular, or by a number between two that fit', async () => {
    const titles = [
      'Zum Stand',
      '1 Einführung und Ziele',
      '2 Randbedingung',
      '3 Kontextabgrenzung',
      '4 Unser Weg',
      '5 Bausteinsicht',
      '6 Qualitätsszenarien',
      '7 Risiken',
      '8 Glossar',
    ];
    const result = await init({ 'docs/arc42.md': oneFile('Fähre', titles) });
    assert.deepEqual(written(result), [
      'introduction',
      'constraints',
      'context',
      'solution-strategy',
      'building-blocks',
      'quality',
      'risks',
      'glossary',
    ]);
    assert.deepEqual(result.proposal.leftOut, ['Zum Stand']);
  });

  it('take in their parts, and are entered by their own page', async () => {
    const result = await init({
      'arc42/01-Introduction.md': titled('Introduction et objectifs'),
      'arc42/02-Contraintes.md': titled('Contraintes'),
      'arc42/03-01-ports.md': titled('Ports'),
      'arc42/03-Contexte.md': titled('Contexte'),
    });
    assert.deepEqual(
      [result.of('context').file, evidenceOf(result, 'context')],
      ['arc42/03-Contexte.md', '40 words'],
    );
    const whitebox = titled('Whitebox Ferry', prose(5) + diagram('hull') + diagram('deck'));
    const pages = arc42((n) => `architecture/${ARC42_TITLES[n]}.md`);
    assert.equal(
      (await init({ ...pages, 'architecture/Whitebox Ferry.md': whitebox })).of('building-blocks').level,
      2,
    );
  });

  it('are entered by the page that includes the others', async () => {
    const result = await init({
      ...arc42((n) => `docs/${n}-part/index.adoc`, undefined, inAsciiDoc),
      'docs/06-runtime/whole.adoc': `${inAsciiDoc('Runtime View')}include::assets/boarding.adoc[]\n`,
      'docs/06-runtime/assets/boarding.adoc': `=== Boarding\n\n${prose()}`,
    });
    assert.deepEqual(
      [result.of('runtime').file, evidenceOf(result, 'runtime')],
      ['docs/06-runtime/whole.adoc', '40 words'],
    );
  });

  it('outlive a stale include, and keep an included appendix', async () => {
    const includes = ['01', '03', '05', 'renamed', 'trials'].map((name) => `include::${name}.adoc[]\n\n`);
    const files = {
      'docs/book.adoc': `= Ferry\n\n${includes.join('')}`,
      ...arc42((n) => `docs/${n}.adoc`, ['01', '03', '05', '07'], inAsciiDoc),
      'docs/trials.adoc': inAsciiDoc('Sea trials'),
    };
    const result = await init(files);
    assert.deepEqual(written(result), ['introduction', 'context', 'building-blocks', 'deployment', 'trials']);
    assert.deepEqual(
      result.proposal.brokenIncludes.map(({ line }) => line),
      [9],
    );
  });

  it('count one language', async () => {
    const result = await init({
      ...arc42((n) => `docs/${n}-part/_index.md`),
      ...arc42((n) => `docs/${n}-part/_index.de.md`),
    });
    assert.equal(evidenceOf(result, 'context'), '20 words');
  });

  it('keep the text between two rules at the top of a page', async () => {
    const ruled = (title) => `---\n\n${titled(title)}---\n\n${prose()}`;
    assert.equal(evidenceOf(await init(arc42(numbered, undefined, ruled)), 'context'), '40 words');
  });

  it('keep the parts of a first chapter that stands as the title', async () => {
    const later = ['02', '03', '04', '05'].map((n) => ARC42_TITLES[n]);
    const page = oneFile(ARC42_TITLES['01'], ['Quality Goals', 'Stakeholders', ...later]);
    assert.equal(evidenceOf(await init({ 'docs/arc42.md': page }), 'introduction'), '40 words');
  });

  it('include the opening, but no table of contents, and have ids without paths', async () => {
    const contents = '## Contents\n\n- [Tickets](#tickets)\n- [Ramp](#ramp)\n\n';
    const chapters = `## Tickets (core/src/tickets/sale_loop.rs)\n\n${prose()}## Ramp\n\n${prose()}`;
    const result = await init({
      'ARCHITECTURE.md': titled('Ferry', prose() + diagram() + contents + chapters),
    });
    assert.deepEqual(result.ids, ['opening', 'tickets', 'ramp']);
    assert.equal(evidenceOf(result, 'opening'), '20 words, 1 diagram');
    assert.deepEqual(result.proposal.leftOut, ['Contents']);
  });
});

describe('Estimated levels', () => {
  const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
  const CASES = {
    'help in a shortcode': [
      '{{% pageinfo %}}\nDescribe the scenarios that matter most.\n{{% /pageinfo %}}\n',
      0,
    ],
    'instructions in bold': [
      '**Describe each scenario, step by step.**\n\n## Boarding\n\n**Sequence diagram.**\n\n- Normal case\n- Failure\n',
      0,
    ],
    'a draft marker': ['DRAFT\n', 0],
    'many diagrams without prose': [many(8, (i) => `## Scenario ${i}\n\n${diagram(`step-${i}`)}`), 2],
    'a long text without subheadings': [prose(87) + many(3, (i) => diagram(`step-${i}`)), 3],
    'formulas inside a sentence': [
      `${prose(6)}Let ![a](a.svg) be ![b](b.svg) times ![c](c.svg) in all.\n`,
      1,
    ],
    'a picture whose name only resembles a logo': [diagram('logout-sequence'), 1],
    'text without spaces': ['渡轮记录每一次穿越海峡的航行，并保存多年。'.repeat(30), 2],
  };
  for (const [title, [body, level]] of Object.entries(CASES))
    it(`are ${level} for ${title}`, async () => {
      const { of } = await init({ ...arc42(numbered), 'docs/06.md': titled('Runtime View', body) });
      assert.equal(of('runtime').level, level);
    });
});

describe('The first plan', () => {
  it('leaves the budget unspent rather than lengthen closing words', async () => {
    const page = titled(
      'Design',
      `## Ramp\n\n${prose(26)}## Till\n\n${prose(26)}## Conclusion\n\n${prose(1)}`,
    );
    assert.deepEqual(await planned(await init({ 'DESIGN.md': page })), []);
  });

  it('takes only decision records that are open and unfinished', async () => {
    const result = await init({
      'docs/adr/0001-oars.md': titled('Oars', `## Status\n\nSuperseded by 4\n\n${prose(1)}`),
      'docs/adr/0002-sail.md': `---\nstatus: rejected\n---\n${titled('Sail')}`,
      'docs/adr/0003-steam.md': titled('Steam', `**Status:** Deprecated\n\n${prose(1)}`),
      'docs/adr/0004-diesel.md': record('Diesel'),
      'docs/adr/0005-cable.md': titled('Cable', '## Status\n\nAccepted\n\nWe pull the cable.\n'),
    });
    assert.deepEqual(await planned(result), ['0005-cable']);
  });

  const ROLES = {
    'beside a table of quality goals': [
      'md',
      '## Stakeholders and quality goals\n\n| Goal | Why |\n|-|-|\n| Security of fares | Theft |\n\n| Role | Wants |\n|-|-|\n| Deck hand | Calm |\n| Harbour authority | Order |\n',
    ],
    'in a grid table': [
      'md',
      '## Stakeholders\n\n+-----------+-------+\n| Role      | Wants |\n+===========+=======+\n| Deck hand | Calm  |\n+-----------+-------+\n| Harbour   | Order |\n| authority |       |\n+-----------+-------+\n',
    ],
    'in styled AsciiDoc cells': [
      'adoc',
      '=== Stakeholders\n\n|===\n|Role |Wants\n\na|Deck hand a|Calm\na|Harbour authority a|Order\n|===\n',
    ],
  };
  for (const [where, [extension, table]] of Object.entries(ROLES))
    it(`puts the roles ${where} before the assumed ones`, async () => {
      const files = arc42(
        (n) => `docs/${n}.${extension}`,
        undefined,
        extension === 'md' ? titled : inAsciiDoc,
      );
      files[`docs/01.${extension}`] += table;
      const { stakeholders } = (await init(files)).sad;
      const [named, assumed] = [false, true].map((kind) =>
        stakeholders.filter((each) => !!each.assumed === kind),
      );
      assert.deepEqual(named.map(({ name }) => name).sort(), ['Deck hand', 'Harbour authority']);
      assert.ok(
        assumed.length > 0 && assumed.every((stock) => named.every((own) => own.priority > stock.priority)),
      );
    });
});
