import { ARC42 } from './arc42';
import {
  captions,
  diagram,
  entries,
  inventory,
  judged,
  listing,
  ofPage,
  opening,
  paths,
  topic,
  type Checklist,
} from './checklist';

const BLOCKS = ARC42['building-blocks'];

export const GENERIC = {
  overview: [
    [
      opening('An opening paragraph on what the system does, and for whom'),
      judged('What goes in, and what comes out'),
    ],
    [
      ofPage(diagram('A diagram of the main parts, and of what is around them')),
      ofPage(
        entries('blocks', 'A table or list of the main parts, a line each', ['blocks', 'responsibility']),
      ),
    ],
    [
      ofPage(topic('non-goals', 'What the system is not meant to do')),
      judged('Where to read on, for each kind of reader'),
    ],
  ],
  structure: [BLOCKS[0].map((item) => (item.sign === 'diagram' ? ofPage(item) : item)), BLOCKS[1], BLOCKS[2]],
  'code-map': [
    [
      paths('location', 'The main folders or packages, by path'),
      captions('What each of them is for, in a line'),
    ],
    [
      ofPage(topic('entry-points', 'The entry points: where to start reading')),
      topic('dependencies', 'Which parts may depend on which'),
    ],
    [
      ofPage(topic('invariants', 'The invariants: what must stay true, and what a part must never do')),
      judged('Which files a typical change touches'),
    ],
  ],
  principles: [
    [
      inventory('principles', 'The principles, each with a heading or a line', ['principles', 'reasons']),
      judged('Each principle worded so that a change could break it'),
    ],
    [
      topic('reasons', 'The reasons for the principles'),
      listing('An example in code of a principle at work'),
    ],
    [
      judged('Where the code departs from them, and why'),
      judged('The test, linter or review that upholds each one'),
    ],
  ],
  interfaces: [
    [
      inventory('interfaces', 'A table or list of the interfaces, and what each is for', [
        'interfaces',
        'responsibility',
        'protocols',
      ]),
      judged('Who calls each interface'),
    ],
    [
      topic('protocols', 'Their protocols and data formats'),
      listing('An example of a call and its answer'),
      topic('failures', 'The errors that a caller must expect'),
    ],
    [
      topic('security', 'How callers are identified, and what they may do'),
      topic('version', 'How an interface changes without breaking its callers'),
    ],
  ],
  operation: [
    [topic('monitoring', 'Where the logs and metrics are'), judged('How to tell that the system is healthy')],
    [
      topic('failures', 'The usual failures, and what to do about each'),
      topic('configuration', 'The settings that an operator may change'),
    ],
    [topic('recovery', 'How to back up and restore'), listing('The commands for routine tasks')],
  ],
  security: [
    [
      topic('authentication', 'How users and other systems prove who they are'),
      judged('What must be protected, and from whom'),
    ],
    [
      topic('authorisation', 'Who may do what'),
      topic('sensitive-data', 'How secrets and personal data are kept'),
    ],
    [
      entries('threats', 'A table or list of the threats, and the defence against each', [
        'threats',
        'mitigation',
      ]),
      diagram('A diagram of the trust boundaries or of the sign-in'),
    ],
  ],
  testing: [
    [
      inventory('test-kinds', 'The kinds of test, and what each covers', [
        'test-kinds',
        'responsibility',
        'location',
      ]),
      listing('The commands that run them'),
    ],
    [
      paths('location', 'Where the tests are, by path'),
      judged('What is real in the tests, and what is faked'),
    ],
    [
      topic('release', 'Which tests must pass before a merge or a release'),
      listing('An example of a typical test'),
    ],
  ],
  facts: [
    [
      judged('The facts that a newcomer would look up here, each with its exact name'),
      judged('What each of them is for'),
    ],
    [
      inventory('summary', 'The facts as a table or list, for looking up'),
      paths('location', 'The files that set them, by path'),
    ],
    [topic('reasons', 'Why they are as they are'), judged('What else must change when one of them does')],
  ],
  'decision-record': [
    [
      topic('problem', 'The problem that called for a decision'),
      topic('decisions', 'The decision itself'),
      topic('status', 'Its status: proposed, accepted or replaced'),
    ],
    [
      topic('consequences', 'Its consequences, good and bad'),
      topic('alternatives', 'The alternatives that were considered'),
    ],
    [
      judged('The evidence behind it, such as a measurement or a trial'),
      judged('Who decided and when, and what would reopen it'),
    ],
  ],
  general: [
    [
      opening('An opening paragraph on what this is, and why a reader should care'),
      judged('How it fits with the rest of the system'),
    ],
    [
      entries('how-it-works', 'How it works, as a list of its steps or its parts'),
      paths('location', 'Where it is in the code, by path'),
    ],
    [
      diagram('A diagram of it, among the things that it works with'),
      topic('reasons', 'Why it is built this way'),
      topic('failures', 'What can go wrong, and what happens then'),
    ],
  ],
} satisfies Record<string, Checklist>;
