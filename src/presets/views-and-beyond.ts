import { chaptersOf, type Preset } from './preset';

const CHAPTERS = chaptersOf('views-and-beyond', {
  'documentation-roadmap': {
    prompt: 'Which views are there, and where should each kind of reader start?',
    effort: [1, 1, 2],
    readers: { architect: [1, 1], developer: [1, 1], 'product-owner': [1, 1] },
  },
  'system-overview': {
    prompt: 'What does the system do, for whom, and under which constraints?',
    effort: [1, 3, 4],
    readers: {
      'product-owner': [3, 2],
      user: [3, 2],
      architect: [2, 2],
      developer: [1, 1],
      tester: [1, 1],
      security: [1, 1],
    },
  },
  'module-view': {
    prompt: 'How is the code divided, and which parts may use which?',
    effort: [2, 5, 10],
    needsOverviewOf: ['system-overview'],
    readers: { developer: [3, 3], architect: [3, 2], tester: [2, 2], 'product-owner': [1, 1] },
  },
  'component-and-connector-view': {
    prompt: 'What runs, and how do the running parts talk to each other?',
    effort: [2, 5, 8],
    needsOverviewOf: ['system-overview'],
    readers: { developer: [3, 3], architect: [3, 2], tester: [3, 2], operations: [2, 2], security: [3, 2] },
  },
  'allocation-view': {
    prompt: 'On which machines does the software run, and which team owns each part?',
    effort: [2, 4, 6],
    needsOverviewOf: ['component-and-connector-view'],
    readers: {
      operations: [3, 3],
      security: [2, 2],
      'product-owner': [2, 1],
      architect: [1, 2],
      developer: [1, 1],
    },
  },
  'mapping-between-views': {
    prompt: 'Which modules make up each running part?',
    effort: [1, 2, 4],
    follows: ['module-view', 'component-and-connector-view'],
    readers: { architect: [2, 2], developer: [2, 2], tester: [1, 1] },
  },
  rationale: {
    prompt: 'Why is the design as it is, and what was turned down?',
    effort: [1, 3, 6],
    needsOverviewOf: ['system-overview'],
    readers: { architect: [3, 2], developer: [2, 2], 'product-owner': [1, 1] },
  },
  directory: {
    prompt: 'Which terms and abbreviations does a reader need?',
    effort: [1, 1, 2],
    readers: { developer: [1, 1], tester: [1, 1], 'product-owner': [1, 1] },
  },
});

export const VIEWS_AND_BEYOND: Preset = {
  name: 'views-and-beyond',
  summary: 'Module, component-and-connector and allocation views, and the parts beyond views',
  budget: 16,
  isComplete: true,
  chapters: Object.values(CHAPTERS),
};
