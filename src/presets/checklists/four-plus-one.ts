import { ARC42 } from './arc42';
import {
  diagram,
  entries,
  figures,
  inventory,
  judged,
  names,
  opening,
  paths,
  steps,
  topic,
  type Checklist,
} from './checklist';

export const FOUR_PLUS_ONE = {
  representation: [
    [
      opening('A paragraph on how the architecture is described here'),
      inventory('views', 'A table or list of the views, and what each shows', [
        'views',
        'meaning',
        'stakeholders',
      ]),
    ],
    [topic('stakeholders', 'Who should read which view'), topic('notation', 'The notation of the diagrams')],
    [
      judged('How the elements of one view appear in the others'),
      judged('Where the sources of the diagrams are, and how to change them'),
    ],
  ],
  'use-case-view': [
    [
      inventory('use-cases', 'A table or list of the use cases that shape the architecture', [
        'use-cases',
        'role',
        'goal',
      ]),
      topic('role', 'The actors: who or what starts them'),
    ],
    [
      diagram('A diagram of the actors and their use cases'),
      entries('how-it-works', 'The main use case, step by step'),
    ],
    [
      names('blocks', 'The parts that carry out the use cases, by name'),
      topic('failures', 'What happens when a step fails'),
    ],
  ],
  'logical-view': ARC42['building-blocks'],
  'process-view': [
    [
      steps('scenario', 'The main flow of control, as numbered steps or a sequence diagram'),
      entries('processes', 'A table or list of the processes and threads, and what each does', [
        'processes',
        'responsibility',
      ]),
    ],
    [
      topic('protocols', 'How the processes talk to each other'),
      names('blocks', 'The parts that run in them, by name'),
    ],
    [
      topic('concurrency', 'What is shared, and what keeps access to it in order'),
      topic('failures', 'What happens when a process dies'),
    ],
  ],
  'implementation-view': [
    [
      inventory('blocks', 'A table or list of the layers or packages, and what belongs in each', [
        'blocks',
        'responsibility',
        'location',
      ]),
      paths('location', 'Where they are in the code, by path'),
    ],
    [
      diagram('A diagram of the layers or packages, and of which uses which'),
      topic('dependencies', 'Which of them may depend on which'),
    ],
    [
      topic('build', 'How the code is built, and into what'),
      topic('conventions', 'The rules for naming and placing new code'),
    ],
  ],
  'data-view': [
    [
      inventory('entities', 'A table or list of the main kinds of data, and what each stands for', [
        'entities',
        'meaning',
      ]),
      topic('storage', 'Where the data is stored'),
    ],
    [
      diagram('A diagram of the entities, and how they relate'),
      judged('Which part of the system may write each kind of data'),
    ],
    [
      topic('migration', 'How the schema changes without losing data'),
      topic('recovery', 'How data is backed up and restored'),
      topic('sensitive-data', 'Which data is personal or secret, and how long it is kept'),
    ],
  ],
  performance: [
    [
      figures('target', 'Figures for the load and the speed that the system must reach'),
      judged('Which operations must be fast, and for whom'),
    ],
    [
      topic('bottlenecks', 'The known bottlenecks and limits'),
      topic('scaling', 'How the system grows with its load'),
    ],
    [
      topic('testing', 'Measurements, and how they were taken'),
      judged('What would break first under ten times the load'),
    ],
  ],
} satisfies Record<string, Checklist>;
