import { chaptersOf, type Preset } from './preset';

export const ARC42_CHAPTERS = chaptersOf('arc42', {
  introduction: {
    prompt: 'What is the system for, which qualities matter most, and who has a stake in it?',
    standsFor: ['overview'],
    effort: [1, 2, 4],
    readers: { 'product-owner': [3, 2], user: [3, 2], architect: [2, 2], developer: [1, 1] },
  },
  constraints: {
    prompt: 'Which rules, platforms and dates are fixed, and who fixed them?',
    effort: [1, 2, 3],
    readers: { architect: [2, 1], developer: [1, 1], security: [2, 2] },
  },
  context: {
    prompt: 'Which people and systems does it talk to, and what passes between them?',
    effort: [2, 3, 5],
    needsOverviewOf: ['introduction'],
    readers: {
      'product-owner': [2, 1],
      user: [2, 1],
      architect: [3, 2],
      developer: [2, 2],
      operations: [2, 2],
      security: [3, 2],
    },
  },
  'solution-strategy': {
    prompt: 'Which few ideas shape the design, and which goal does each of them serve?',
    effort: [1, 3, 4],
    needsOverviewOf: ['introduction', 'constraints'],
    readers: { architect: [3, 2], developer: [2, 1], 'product-owner': [1, 1] },
  },
  'building-blocks': {
    prompt: 'What are the parts, what is each responsible for, and where is its code?',
    standsFor: ['logical-view', 'structure'],
    effort: [3, 5, 10],
    needsOverviewOf: ['context'],
    readers: { developer: [3, 3], architect: [3, 2], tester: [2, 2], operations: [1, 1] },
  },
  runtime: {
    prompt: 'Follow the most important requests, and a failure, through the parts.',
    standsFor: ['process-view'],
    effort: [2, 4, 8],
    follows: ['building-blocks'],
    readers: { developer: [2, 2], tester: [3, 2], operations: [2, 2], user: [1, 1] },
  },
  deployment: {
    prompt: 'Where does each part run, in which environments, and how does it get there?',
    effort: [2, 4, 6],
    needsOverviewOf: ['building-blocks'],
    readers: { operations: [3, 3], security: [2, 2], developer: [1, 1], architect: [1, 2] },
  },
  concepts: {
    prompt: 'What does every part do in the same way: data, errors, access, logging, tests?',
    effort: [2, 5, 10],
    needsOverviewOf: ['solution-strategy'],
    readers: { developer: [3, 2], security: [3, 2], architect: [2, 2] },
  },
  decisions: {
    prompt: 'Which choices would be costly to undo, what else was considered, and why did it lose?',
    effort: [2, 3, 6],
    needsOverviewOf: ['solution-strategy'],
    readers: { architect: [3, 2], developer: [2, 2], 'product-owner': [1, 1] },
  },
  quality: {
    prompt: 'How fast, safe and changeable must it be? Give cases that a test could check.',
    effort: [2, 3, 6],
    needsOverviewOf: ['introduction'],
    readers: { tester: [3, 2], architect: [2, 2], 'product-owner': [2, 2], user: [2, 1] },
  },
  risks: {
    prompt: 'What could go wrong, which shortcuts were taken, and what is the plan for each?',
    effort: [1, 2, 4],
    readers: { 'product-owner': [3, 2], architect: [2, 1], security: [2, 1] },
  },
  glossary: {
    prompt: 'Which words would a newcomer misunderstand?',
    effort: [1, 1, 2],
    readers: { 'product-owner': [1, 1], user: [1, 1], developer: [1, 1] },
  },
});

export const ARC42: Preset = {
  name: 'arc42',
  summary: 'The twelve chapters of arc42',
  budget: 16,
  isNumbered: true,
  isComplete: true,
  chapters: Object.values(ARC42_CHAPTERS),
};
