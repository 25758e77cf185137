import { ARC42 } from './arc42';
import { entries, judged, listing, opening, topic, type Checklist } from './checklist';

export const GUIDEBOOK = {
  'functional-overview': [
    [
      opening('An opening paragraph on what users can do with the system'),
      entries('requirements', 'The main features, a line each'),
    ],
    [
      topic('role', 'The kinds of user, and what each needs'),
      entries('how-it-works', 'The most important task of a user, step by step'),
    ],
    [
      topic('non-goals', 'What the system is not meant to do'),
      judged('The business rules that a developer would not guess'),
    ],
  ],
  'software-architecture': ARC42['building-blocks'],
  'development-environment': [
    [
      entries('technologies', 'The tools that a developer must install, with their versions', [
        'technologies',
        'version',
      ]),
      listing('The commands that build and start the system'),
    ],
    [
      topic('testing', 'How to run the tests'),
      topic('configuration', 'The settings and sample data for working locally'),
    ],
    [
      topic('failures', 'The usual problems, and their cures'),
      judged('How a local system differs from production'),
    ],
  ],
} satisfies Record<string, Checklist>;
