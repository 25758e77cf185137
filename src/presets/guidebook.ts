import { ARC42_CHAPTERS } from './arc42';
import { VIEWS } from './four-plus-one';
import { GENERIC_CHAPTERS } from './generic';
import { chaptersOf, type Preset } from './preset';

const OWN = chaptersOf('guidebook', {
  'functional-overview': {
    standsFor: ['use-case-view'],
    effort: [1, 3, 5],
    readers: { 'product-owner': [3, 2], user: [3, 2], tester: [2, 2], developer: [1, 1] },
  },
  'software-architecture': {
    standsFor: ['structure', 'building-blocks'],
    effort: [3, 6, 10],
    needsOverviewOf: ['context'],
    readers: { developer: [3, 3], architect: [3, 2], operations: [1, 1] },
  },
  'development-environment': {
    effort: [1, 2, 4],
    readers: { developer: [2, 1] },
  },
});

const { introduction, context, quality, constraints, deployment, decisions } = ARC42_CHAPTERS;
const { principles, interfaces, operation } = GENERIC_CHAPTERS;

export const GUIDEBOOK: Preset = {
  name: 'guidebook',
  summary: 'The software guidebook that goes with the C4 model',
  budget: 16,
  chapters: [
    introduction,
    context,
    quality,
    constraints,
    principles,
    ...Object.values(OWN),
    interfaces,
    GENERIC_CHAPTERS['code-map'],
    VIEWS['data-view'],
    deployment,
    operation,
    decisions,
  ],
};
