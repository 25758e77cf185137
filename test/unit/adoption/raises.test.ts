import assert from 'node:assert/strict';
import { briefOf } from '../../../src/briefs/brief-of';
import { Pages } from '../../../src/content/pages';
import { Workspace } from '../../../src/project/workspace';
import { Memory, planOf, projectOf, raisesOf } from '../../support/memory';
import { diagram, prose, titled } from '../../support/sample-pages';
import { init } from '../../support/set-up';

const LIST = '- Quay: sells the tickets.\n- Bridge: logs each crossing.\n\n';
const WRITTEN = prose() + diagram() + LIST;
const FILLER =
  'This part matters a great deal, and so it is described here with all the care that it deserves.\n\n';
const FILES = {
  introduction: ['01-introduction', 'Introduction and Goals'],
  constraints: ['02-constraints', 'Architecture Constraints'],
  context: ['03-context', 'Context and Scope'],
  'building-blocks': ['05-building-blocks', 'Building Block View'],
  runtime: ['06-runtime', 'Runtime View'],
  deployment: ['07-deployment', 'Deployment View'],
  decisions: ['09-decisions', 'Architecture Decisions'],
};

/** An arc42 folder whose introduction, context and building blocks are written, unless `bodies` says otherwise. */
const sad = (bodies = {}, end = '') =>
  Object.fromEntries(
    Object.entries({
      introduction: prose(3) + diagram('sound'),
      context: WRITTEN + prose(1),
      'building-blocks': WRITTEN,
      ...bodies,
    })
      .filter(([, body]) => body !== undefined)
      .map(([id, body]) => [`docs/arc42/${FILES[id][0]}.md`, titled(FILES[id][1], body + end)]),
  );

async function planned(files) {
  const result = await init(files);
  return { ...result, raises: raisesOf(await planOf({ ...result.sad, budget: 200 })) };
}

async function toWrite(files, id, to) {
  const project = await projectOf(files);
  const pages = await Pages.of(new Workspace(new Memory(files)));
  const { points } = await briefOf(pages, project, project.sad, id, to);
  return points.filter(({ present }) => present === false).map(({ text }) => text);
}

describe('Set-up wants more of', () => {
  it('a chapter that is empty, and none that is short', async () => {
    assert.deepEqual((await planned(sad({ deployment: '' }))).raises, ['deployment@2']);
  });

  it('an absent building block view, and offers the other absent chapters', async () => {
    const {
      raises,
      sad: { sections },
    } = await planned(sad({ 'building-blocks': undefined, runtime: WRITTEN }));
    assert.deepEqual(raises, ['building-blocks@2']);
    const offered = sections.filter((section) => section.offered).map(({ id }) => id);
    assert.equal(offered.length, 8);
    assert.deepEqual(
      sections.flatMap(({ dependsOn }) => dependsOn.filter(({ id }) => offered.includes(id))),
      [],
    );
  });

  it('a chapter of loose prose that lacks its core, with or without filler', async () => {
    for (const context of [prose(1), prose(1) + FILLER.repeat(4)]) {
      const { raises, after } = await planned(sad({ context }));
      assert.deepEqual(raises, ['context@2']);
      assert.match((await toWrite(after, 'context', 2))[0], /context diagram/);
    }
  });

  it('an empty chapter with filler in it, and no list that is told in sentences', async () => {
    assert.deepEqual((await planned(sad({ constraints: FILLER }))).raises, ['constraints@2']);
    const told = 'The county runs only Debian, and wants the logs kept for 10 years.\n';
    assert.deepEqual((await planned(sad({ constraints: told }))).raises, []);
  });

  it('building blocks that are only boxes', async () => {
    const boxes = '```mermaid\nflowchart LR\n  Quay --> Bridge\n```\n';
    assert.deepEqual((await planned(sad({ 'building-blocks': boxes }))).raises, ['building-blocks@2']);
    const page = titled('Architecture', `## Components\n\n${boxes.repeat(4)}\n## Radio\n\n${prose()}`);
    assert.deepEqual((await planned({ 'ARCHITECTURE.md': page })).raises, ['components@2']);
  });

  it('no chapter for the sake of another', async () => {
    assert.deepEqual((await planned(sad({ runtime: '' }))).raises, ['runtime@2']);
  });

  it('an empty heading of a free-form page, and of no short one', async () => {
    const page = titled(
      'Architecture',
      `${prose()}## Overview\n\nThe next section has the diagram.\n\n## Ticket printer\n\n${prose(1)}## Folders\n\n${LIST}## Radio\n`,
    );
    const { raises, of } = await planned({ 'ARCHITECTURE.md': page });
    assert.deepEqual(raises, ['radio@1']);
    // Its readers stay, so that a repair of it gains.
    assert.deepEqual(
      of('ticket-printer').interests.map(({ wants }) => wants),
      [1],
    );
  });

  it('no runtime view whose diagrams are typed as text', async () => {
    const typed = (name) =>
      `## ${name}\n\n\`\`\`\nQuay          Bridge\n  |             |\n  |--${name}---->|\n  |<-done-------|\n  |             |\n\`\`\`\n\n`;
    const { raises, of } = await planned(
      sad({ runtime: ['boards', 'leaves', 'passes', 'moored'].map(typed).join('') }),
    );
    assert.deepEqual([raises, of('runtime').level], [[], 2]);
  });
});

describe('A chapter is no debt where it', () => {
  const reasonFor = async (files, id) => {
    const { raises, of } = await planned(files);
    assert.deepEqual([raises, of(id).offered], [[], undefined]);
    return of(id).estimated.level;
  };

  for (const said of [
    'We left out chapters 7 and 11 on purpose.',
    'The Deployment View is omitted, as this is a library.',
    'These chapters do not apply:\n- Glossary\n- Deployment: we ship a library',
    'Das Kapitel Verteilungssicht entfällt.',
  ])
    it(`is left out: ${said.split('\n')[0]}`, async () => {
      const files = { ...sad(), 'docs/arc42/README.md': titled('Ferry', said) };
      assert.match(
        await reasonFor(files, 'deployment'),
        /^left out on purpose, says docs\/arc42\/README\.md:[35]$/,
      );
    });

  for (const said of ['Chapter 7 is omitted for now.', 'Trial runs skip the deployment.'])
    it(`is left out, and not for "${said}"`, async () => {
      const files = { ...sad({ deployment: '' }), 'docs/arc42/README.md': titled('Ferry', said) };
      assert.deepEqual((await planned(files)).raises, ['deployment@2']);
    });

  for (const deployment of ['N/A', '> Not applicable: this is a library.', 'None. We ship a library.'])
    it(`says "${deployment}"`, async () =>
      assert.match(
        await reasonFor(sad({ deployment }), 'deployment'),
        /does not apply, says docs\/arc42\/07-deployment\.md:3$/,
      ));

  it('stands under another heading', async () => {
    const files = sad({ introduction: `${WRITTEN}## Scope and constraints\n\n${LIST}` });
    assert.match(
      await reasonFor(files, 'constraints'),
      /^stands under "Scope and constraints" at docs\/arc42\/01-introduction\.md:\d+$/,
    );
  });

  it('links to its matter, which then counts for it', async () => {
    const files = {
      ...sad({
        deployment: 'See [how it is run](../../ops/README.md).\n',
        decisions: 'They are in [our notes](../../notes/why/).\n',
      }),
      'ops/README.md': titled(
        'Running it',
        `${prose(6)}${diagram('hosts')}| Environment | Host |\n| - | - |\n| Trial | A laptop |\n`,
      ),
      'notes/why/paper.md': titled('Paper tickets'),
      'notes/why/radio.md': titled('One radio'),
    };
    assert.match(
      await reasonFor(files, 'deployment'),
      /1 table; written in ops\/README\.md, says docs\/arc42\/07-deployment\.md:3$/,
    );
    assert.match(
      await reasonFor(files, 'decisions'),
      /written in notes\/why\/paper\.md and notes\/why\/radio\.md/,
    );
    assert.doesNotMatch((await toWrite((await init(files)).after, 'deployment', 2)).join(), /table|diagram/);
  });

  it('has a link for its heading', async () => {
    const page = titled('Architecture', `${prose()}## [Radio](src/radio/README.md)\n\n## Quay\n\n${prose()}`);
    const files = { 'ARCHITECTURE.md': page, 'src/radio/README.md': titled('Radio') };
    assert.match(await reasonFor(files, 'radio'), /^20 words; written in src\/radio\/README\.md/);
  });

  it('is a page in another folder that the document leads to', async () => {
    const { of } = await planned({
      ...sad({ introduction: `${WRITTEN}Read [the needs](../needs/README.md) too.\n` }),
      'docs/needs/README.md': titled('Needs', '- [Words](words.md)\n'),
      'docs/needs/words.md': titled('Glossary', LIST),
      'docs/selling/risks.md': titled('Risks', LIST),
    });
    assert.deepEqual([of('glossary').file, of('glossary').level], ['docs/needs/words.md', 1]);
    assert.ok(of('risks').offered);
  });

  it('includes what cannot be read', async () => {
    const page = ['Introduction and Goals', 'Context and Scope', 'Building Block View']
      .map((title) => `== ${title}\n\ninclude::https://example.org/ferry/${title[0]}.adoc[]\n\n`)
      .join('');
    const { proposal } = await init(
      { 'arc42.adoc': `= Ferry\n\n${page}` },
      { faults: Array(3).fill('broken-include') },
    );
    const { level, mostWanted, evidence } = proposal.sections[0];
    assert.deepEqual([level, mostWanted], [1, 1]);
    assert.match(evidence, /not read: https:\/\/example\.org\/ferry\/I\.adoc/);
  });

  it('includes what cannot be read, unless that only sets up the page', async () => {
    const page = `include::config.adoc[]\n\n== Runtime View\n`;
    const { proposal } = await init(
      { ...sad(), 'docs/arc42/06-runtime.adoc': page },
      { faults: ['broken-include'] },
    );
    assert.equal(proposal.sections.find(({ id }) => id === 'runtime').level, 0);
  });

  it('is a table of one row', async () => {
    const row =
      '| No night crossings | The harbour closes its gate at dusk, and opens it again at dawn |\n| - | - |\n';
    const { raises, of } = await planned(sad({ constraints: row }));
    assert.deepEqual([raises, of('constraints').level], [[], 1]);
  });
});

describe('A footer', () => {
  it('that every page has counts for none', async () => {
    const footer =
      '## Terms of use\n\nAnyone on the island may copy this page, and pass it on.\n\n- Printed in 2021\n';
    const { raises, of } = await planned(sad({ decisions: '' }, footer));
    assert.deepEqual([raises, of('decisions').level], [['decisions@2'], 0]);
  });
});
