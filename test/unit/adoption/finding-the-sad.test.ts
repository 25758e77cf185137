import assert from 'node:assert/strict';
import { draftPreview } from '../../../src/adoption/preview';
import { Survey } from '../../../src/adoption/survey';
import { Disk } from '../../../src/files/disk';
import { change, git, repositoryWith } from '../../support/git';
import { Memory } from '../../support/memory';
import { arc42, oneFile, prose, record, titled } from '../../support/sample-pages';
import { init } from '../../support/set-up';

const TOUR = oneFile('Architecture', ['Tickets', 'Timetable', 'Ramp']);
const MANUAL = 'Open the app. Press the green button. You then choose a crossing.\n';
const GUIDEBOOK = ['Context', 'Functional Overview', 'Constraints', 'Software Architecture'];

const writtenFiles = ({ sad }) => [
  ...new Set(sad.sections.filter(({ level }) => level > 0).map(({ file }) => file)),
];

describe('Finding the SAD', () => {
  const CASES = {
    'written chapters over notes in a folder called architecture': [
      {
        'docs/ferry.md': oneFile('Ferry', [
          'Introduction and Goals',
          'Context and Scope',
          'Building Block View',
        ]),
        'docs/architecture/may-rename.md': titled('Renaming the ramp'),
        'docs/architecture/june-split.md': titled('Splitting the till'),
      },
      ['docs/ferry.md'],
    ],
    'the filled copy over the blank template': [
      {
        'crew/guidebook/ferry.md': oneFile('Ferry guidebook', GUIDEBOOK),
        ...Object.fromEntries(
          GUIDEBOOK.map((title, i) => [`guidebook-template/${i + 1}.md`, `# ${title}\n`]),
        ),
      },
      ['crew/guidebook/ferry.md'],
    ],
    'a tour of the code over guides for users': [
      {
        'docs/Booking.md': titled('Booking', MANUAL),
        'docs/Refunds.md': titled('Refunds', MANUAL),
        'docs/dev/Code_Tour.md': oneFile('Code tour', ['Tickets', 'Timetable', 'Ramp']),
        'docs/dev/Screenshots.md': titled('Screenshots'),
      },
      ['docs/dev/Code_Tour.md'],
    ],
    'the original over copies, translations and prompts': [
      {
        'doc/ARCHITECTURE.md': TOUR,
        'doc/book/en/architecture.md': TOUR,
        'doc/book/de/architecture.md': TOUR,
        'skills/ferry/ARCHITECTURE.md': TOUR,
      },
      ['doc/ARCHITECTURE.md'],
    ],
    "the project's own page over fixtures and vendored code": [
      {
        'DESIGN.md': TOUR,
        ...arc42((n) => `test/fixtures/arc42/${n}.md`),
        ...arc42((n) => `vendor/tides/docs/${n}.md`),
      },
      ['DESIGN.md'],
    ],
    'a decision log beside the views as part of them': [
      {
        'architecture/data-view.md': titled('Data view'),
        'architecture/hosting.md': titled('Hosting'),
        'ADRs/ADR001-diesel.md': record('Diesel'),
      },
      ['architecture/data-view.md', 'architecture/hosting.md', 'ADRs/ADR001-diesel.md'],
    ],
    'chapters that wait in a subfolder with the others': [
      {
        ...arc42((n) => `docs/${n}.md`, ['01', '02', '03']),
        ...arc42((n) => `docs/unread/${n}.md`, ['05', '06']),
      },
      ['docs/01.md', 'docs/02.md', 'docs/03.md', 'docs/unread/05.md', 'docs/unread/06.md'],
    ],
    'a whole book over the one page of it that holds the views': [
      {
        'docs/index.rst':
          'Ferry architecture\n==================\n\n.. toctree::\n\n   tickets\n   ramp\n   views\n',
        'docs/tickets.rst': `Tickets\n=======\n\n${prose(200)}`,
        'docs/ramp.rst': `Ramp\n====\n\n${prose(200)}`,
        'docs/views.rst': `Views\n=====\n\n${['Logical View', 'Process View', 'Deployment View'].map((title) => `${title}\n---------------\n\n${prose()}\n`).join('')}`,
      },
      ['docs/tickets.rst', 'docs/ramp.rst', 'docs/views.rst'],
    ],
    'reStructuredText pages, without their index': [
      {
        'docs/internals/index.rst': 'Internals\n=========\n\n.. toctree::\n\n   tickets\n   ramp\n',
        'docs/internals/tickets.rst': `Tickets\n=======\n\n${prose()}`,
        'docs/internals/ramp.rst': `Ramp\n====\n\n${prose()}`,
      },
      ['docs/internals/tickets.rst', 'docs/internals/ramp.rst'],
    ],
    'a page that git ignores, where there is no other': [
      { '.gitignore': '*.md\n', 'ARCHITECTURE.md': TOUR },
      ['ARCHITECTURE.md'],
    ],
    'no ignored page where there is another': [
      { '.gitignore': 'site\n', 'DESIGN.md': TOUR, ...arc42((n) => `site/${n}.md`) },
      ['DESIGN.md'],
    ],
    'the page in force over a longer history': [
      {
        'ARCHITECTURE.md': titled('Architecture', prose(15)),
        'docs/history/architecture/spring.md': titled('Spring', prose(90)),
      },
      ['ARCHITECTURE.md'],
    ],
    'no proposal about one part': [
      { 'docs/rfcs/ramp.md': oneFile('Hinged ramp architecture', ['Why', 'How']) },
      [],
    ],
    'no page on governance': [{ 'GOVERNANCE.md': oneFile('Governance', ['Votes', 'Members', 'Alumni']) }, []],
  };
  for (const [title, [files, expected]] of Object.entries(CASES))
    it(`takes ${title}`, async () => assert.deepEqual(writtenFiles(await init(files)), expected));

  it('names the decision log of a package that it leaves out', async () => {
    const result = await init({
      'docs/adr/0001-diesel.md': record('Diesel'),
      'packages/till/docs/adr/0001-cash.md': record('Cash'),
    });
    assert.deepEqual(writtenFiles(result), ['docs/adr/0001-diesel.md']);
    assert.equal(result.survey.candidates[1].path, 'packages/till/docs/adr');
  });

  it('counts the records beside arc42 towards its decisions', async () => {
    const { of } = await init({
      ...arc42((n) => `docs/arc42/${n}.md`),
      'docs/arc42/09.md': titled('Architecture Decisions', ''),
      'docs/ADRs/0001-diesel.md': record('Diesel'),
    });
    assert.equal(of('decisions').level, 1);
  });

  it('offers only choices that work', async () => {
    const files = { ...arc42((n) => `north/docs/${n}.md`), ...arc42((n) => `south/docs/${n}.md`) };
    const { favourites } = await Survey.of(new Memory(files));
    assert.equal(favourites.length, 2);
    for (const { path } of favourites)
      assert.equal(writtenFiles(await init(files, { docs: path }))[0], `${path}/01.md`);
  });

  it('takes the page that --docs names, in any markup, and ignored or not', async () => {
    const files = {
      '.gitignore': 'notes\n',
      'DESIGN.md': TOUR,
      'notes/ferry.rst': `Ferry\n=====\n\n${prose()}`,
    };
    assert.deepEqual(writtenFiles(await init(files, { docs: 'notes/ferry.rst' })), ['notes/ferry.rst']);
  });

  it('does not offer a record that it has taken in as another choice', async () => {
    const files = {
      ...arc42((n) => `docs/${n}.md`, ['01', '02', '03', '09']),
      'docs/decisions/ADR-001-architecture.md': record('Architecture'),
      'docs/decisions/ADR-002-ramp.md': record('Ramp'),
    };
    assert.deepEqual((await draftPreview(new Memory(files))).others, []);
  });
});

describe("Another repository's documents", () => {
  it('are taken only where the project has none of its own', async () => {
    const top = repositoryWith({ 'README.md': titled('Ferry') });
    change(
      top,
      arc42((number) => `libs/tides/arc42/${number}.md`),
    );
    git(`${top}/libs/tides`, 'init', '-q');
    const chosen = async () => (await Survey.of(new Disk(top))).candidates[0].path;
    assert.equal(await chosen(), 'libs/tides/arc42');
    change(top, { 'ARCHITECTURE.md': TOUR });
    assert.equal(await chosen(), 'ARCHITECTURE.md');
  });
});
