import { ARC42_CHAPTERS } from './arc42';
import { VIEWS } from './four-plus-one';
import { chaptersOf, type Defaults, type Preset } from './preset';

export const GENERIC_CHAPTERS = chaptersOf('generic', {
  overview: {
    standsFor: ['introduction'],
    effort: [1, 2, 4],
    readers: { 'product-owner': [2, 1], user: [2, 1], architect: [2, 2], developer: [2, 2] },
  },
  structure: {
    standsFor: ['building-blocks', 'logical-view', 'software-architecture'],
    effort: [2, 4, 8],
    needsOverviewOf: ['overview'],
    readers: { developer: [3, 2], architect: [3, 2], tester: [1, 1] },
  },
  'code-map': {
    standsFor: ['implementation-view'],
    effort: [2, 3, 6],
    readers: { developer: [3, 2], architect: [1, 1] },
  },
  principles: {
    standsFor: ['solution-strategy'],
    effort: [1, 2, 4],
    readers: { architect: [2, 1], developer: [2, 1] },
  },
  interfaces: {
    effort: [2, 3, 6],
    readers: { developer: [2, 2], tester: [1, 1], security: [1, 1] },
  },
  operation: {
    effort: [2, 3, 6],
    readers: { operations: [3, 2], developer: [1, 1] },
  },
  security: {
    effort: [2, 4, 6],
    needsOverviewOf: ['overview'],
    readers: { security: [3, 2], architect: [2, 2], developer: [1, 1] },
  },
  testing: {
    effort: [1, 2, 4],
    readers: { tester: [2, 1], developer: [1, 1] },
  },
  /** Short by nature: the technologies, the entry point, the settings. */
  facts: {
    standsFor: ['development-environment'],
    effort: [1, 2, 4],
    readers: { developer: [1, 1] },
  },
  'decision-record': {
    effort: [0.5, 1, 2],
    readers: { architect: [2, 2], developer: [1, 2] },
  },
});

/** For a section that is no known chapter. */
export const OTHER_SECTION: Defaults = { effort: [1, 3, 6], readers: { developer: [1, 2] } };

const { context, constraints, runtime, deployment, concepts, decisions, quality, risks, glossary } =
  ARC42_CHAPTERS;

export const GENERIC: Preset = {
  name: 'generic',
  summary: 'Any other documents: each page or main heading is a section',
  budget: 8,
  mostWanted: 2,
  chapters: [
    ...Object.values(GENERIC_CHAPTERS),
    context,
    constraints,
    runtime,
    deployment,
    concepts,
    decisions,
    quality,
    risks,
    glossary,
    VIEWS['use-case-view'],
    VIEWS['data-view'],
    VIEWS.performance,
  ],
};
