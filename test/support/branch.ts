import { change, commit, git, repositoryWith } from './git';

const body = (name) =>
  [1, 2, 3, 4, 5, 6].map((n) => `    def ${name}_${n}(self):\n        return ${n}\n`).join('\n');

export const CHECKS =
  'checks: { dead-reference: 0.25, dead-name: 0.25, undocumented-module: 0.5, unfinished: 1 }\n';

export const PAGE = `# Components

The bell is rung by \`src/tower/clapper.py\`, which pulls the rope and counts each stroke of the hour.

\`RingScheduler\` in \`src/tower/schedule.py\` decides when the next peal begins, and how long it lasts.

The hands are driven by \`src/tower/pendulum.py\`.

TODO: say how the clock is wound.
`;

/** A clock tower, whose document has two old faults: a dead path and a note. */
export const TOWER = {
  'sad.yaml': `budget: 8\ncode:\n  root: .\n${CHECKS}sections:\n  - { id: parts, file: docs/parts.md, level: overview, stakeholders: [developer] }\n`,
  'docs/parts.md': PAGE,
  'src/tower/clapper.py': `class Clapper:\n${body('strike')}`,
  'src/tower/schedule.py': `class RingScheduler:\n${body('peal')}`,
};

/** Renames a file and a class. */
export const RENAMES = {
  'src/tower/clapper.py': null,
  'src/tower/hammer.py': TOWER['src/tower/clapper.py'],
  'src/tower/schedule.py': TOWER['src/tower/schedule.py'].replace('RingScheduler', 'BellPlanner'),
};

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));

/** The tower on `main`, and a branch from it with these changes. A `folder` ends in a slash. */
export function towerWith(changes = RENAMES, { base = TOWER, folder = '', isCommitted = true } = {}) {
  const top = repositoryWith(
    within(folder, { ...base, 'src/tower/pendulum.py': 'SWING = 2\n' }),
    within(folder, { 'src/tower/pendulum.py': null }),
  );
  git(top, 'checkout', '-q', '-b', 'topic');
  (isCommitted ? commit : change)(top, within(folder, changes));
  return top;
}
