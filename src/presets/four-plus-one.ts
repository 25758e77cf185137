import { ARC42_CHAPTERS } from './arc42';
import { chaptersOf, type Preset } from './preset';

export const VIEWS = chaptersOf('4+1', {
  representation: {
    effort: [1, 2, 4],
    readers: { architect: [2, 1], developer: [1, 1] },
  },
  'use-case-view': {
    effort: [2, 3, 6],
    readers: { 'product-owner': [3, 2], user: [3, 2], tester: [3, 2], architect: [1, 1] },
  },
  'logical-view': {
    standsFor: ['building-blocks', 'structure'],
    effort: [3, 6, 10],
    readers: { developer: [3, 3], architect: [3, 2], tester: [1, 1] },
  },
  'process-view': {
    standsFor: ['runtime'],
    effort: [2, 4, 8],
    needsOverviewOf: ['logical-view'],
    readers: { developer: [2, 2], tester: [3, 2], operations: [2, 2] },
  },
  'implementation-view': {
    standsFor: ['code-map'],
    effort: [2, 4, 8],
    needsOverviewOf: ['logical-view'],
    readers: { developer: [3, 2], architect: [1, 1] },
  },
  'data-view': {
    effort: [2, 3, 6],
    readers: { developer: [2, 2], architect: [1, 2], security: [2, 1] },
  },
  performance: {
    effort: [1, 3, 5],
    readers: { operations: [2, 1], architect: [1, 1], tester: [1, 1] },
  },
});

const { introduction, constraints, context, deployment, decisions, quality, risks, glossary } =
  ARC42_CHAPTERS;

export const FOUR_PLUS_ONE: Preset = {
  name: '4+1',
  summary: "Kruchten's views, and the chapters that the Unified Process puts around them",
  budget: 16,
  chapters: [
    introduction,
    constraints,
    context,
    ...Object.values(VIEWS),
    deployment,
    decisions,
    quality,
    risks,
    glossary,
  ],
};
