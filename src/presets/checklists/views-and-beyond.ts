import { ARC42 } from './arc42';
import {
  diagram,
  entries,
  inventory,
  judged,
  names,
  opening,
  paths,
  steps,
  topic,
  type Checklist,
} from './checklist';
import { FOUR_PLUS_ONE } from './four-plus-one';

export const VIEWS_AND_BEYOND = {
  'documentation-roadmap': FOUR_PLUS_ONE.representation,
  'system-overview': [
    [
      opening('An opening paragraph on what the system does, and for whom'),
      entries('requirements', 'The main requirements or features, a line each'),
    ],
    [
      diagram('A diagram of the system among its users and neighbouring systems'),
      entries('quality-goals', 'The quality goals that drive the design', ['priority', 'goal', 'meaning']),
      topic('constraints', 'The constraints that the design had to accept'),
    ],
    [
      topic('non-goals', 'What the system is not meant to do'),
      judged('Which goal wins where two of them pull apart'),
    ],
  ],
  'module-view': [
    [
      diagram('A diagram of the modules, and of which uses which'),
      inventory('blocks', 'A catalogue of the modules, with the responsibility of each', [
        'blocks',
        'responsibility',
        'location',
      ]),
    ],
    [
      paths('location', 'Where the modules are in the code, by path'),
      topic('dependencies', 'Which modules may use which'),
    ],
    [
      topic('interfaces', 'The interfaces of the modules'),
      topic('variability', 'Where the design is meant to vary or be extended'),
      topic('reasons', 'Why the code is divided in this way'),
    ],
  ],
  'component-and-connector-view': [
    [
      diagram('A diagram of the running components, and the connectors between them'),
      inventory('blocks', 'A catalogue of the components, with what each does', [
        'blocks',
        'responsibility',
        'protocols',
      ]),
    ],
    [
      topic('protocols', 'The protocol of the connectors'),
      steps(
        'scenario',
        'One request followed through the components, as numbered steps or a sequence diagram',
      ),
    ],
    [
      topic('failures', 'What happens when a component or a connector fails'),
      topic('concurrency', 'What runs at the same time, and what keeps that in order'),
      topic('reasons', 'Why the system runs in this shape'),
    ],
  ],
  'allocation-view': [
    ARC42.deployment[0],
    ARC42.deployment[1],
    [
      topic('owner', 'Which team owns which part'),
      topic('recovery', 'Backups, and how to recover from a lost machine or a bad release'),
    ],
  ],
  'mapping-between-views': [
    [
      inventory('mapping', 'A table or list of the modules that make up each running component', [
        'processes',
        'blocks',
      ]),
      names('blocks', 'The modules under the names that their own view gives them'),
    ],
    [
      topic('nodes', 'The machines that the components run on'),
      judged('Every element of each view accounted for'),
    ],
    [judged('Where the mapping is not one to one, and why'), judged('Where the views are known to disagree')],
  ],
  rationale: ARC42.decisions,
  directory: ARC42.glossary,
} satisfies Record<string, Checklist>;
