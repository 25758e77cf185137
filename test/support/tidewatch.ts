import { repositoryWith } from './git';

// An invented service whose architecture document has fallen behind its code.

const scheduler = (name) => `import type { Reading } from '../gauges/reading';

export class ${name} {
  private readonly due = new Map<string, Date>();

  plan(reading: Reading, limit: number): void {
    if (reading.level > limit) this.due.set(reading.harbour, reading.peak);
  }

  next(): string | undefined {
    return [...this.due.keys()].at(0);
  }
}
`;

const LIMITS = 'export const limitOf = (harbour: string): number => (harbour === "outer" ? 520 : 480);\n';

export const BLOCKS = 'docs/05-building-block-view.md';
export const RUNTIME = 'docs/06-runtime-view.md';
export const NOTE = 'TODO: say how a missed reading is retried.';
export const SCENARIO =
  '1. A gauge reports a rising level.\n2. The model predicts the peak.\n3. The harbour gets a call.';

const FIRST = {
  'README.md': '# Tidewatch\n\nWarns harbour masters of a flood tide.\n',
  'package.json': '{ "name": "tidewatch", "private": true }\n',
  'src/gauges/reading.ts':
    'export interface Reading {\n  harbour: string;\n  level: number;\n  peak: Date;\n}\n',
  'src/gauges/poller.ts': 'export class GaugePoller {\n  poll(): void {}\n}\n',
  'src/forecast/model.ts': 'export class SurgeModel {\n  predict(): number {\n    return 0;\n  }\n}\n',
  'src/forecast/limits.ts': LIMITS,
  'src/alerts/scheduler.ts': scheduler('RingScheduler'),
  'src/alerts/fax.ts': 'export const sendFax = (number: string): string => `Calling ${number}`;\n',
  'docs/01-introduction-and-goals.md': `# Introduction and Goals

Tidewatch warns harbour masters of a flood tide six hours ahead, so that they can close the gates in time. It reads
forty gauges along the estuary, forecasts the peak for each harbour, and calls whoever is on duty there.

## Quality Goals

| Goal | Scenario |
| --- | --- |
| Reliability | A warning goes out even while half of the gauges are silent |
| Speed | A warning reaches the harbour within a minute of the reading |
| Accuracy | The forecast peak is within ten centimetres of the real one |

## Stakeholders

| Role | Expectation |
| --- | --- |
| Developers | Know where a change goes |
| Operators | Restart it at night without help |
`,
  'docs/03-context-and-scope.md': `# Context and Scope

Tidewatch stands between the gauges of the water board and the harbours along the estuary. It keeps no personal data
but the telephone numbers of those on duty.

\`\`\`mermaid
graph LR
  Gauges --> Tidewatch --> Harbours
\`\`\`

| Neighbour | It sends | It receives |
| --- | --- | --- |
| Gauges | Water levels, as JSON over HTTPS | Nothing |
| Harbours | Confirmations | Warnings, by telephone |
`,
  [BLOCKS]: `# Building Block View

Readings flow one way, from the gauges to the harbours.

\`\`\`mermaid
graph LR
  gauges --> forecast --> alerts
\`\`\`

| Block | Responsibility |
| --- | --- |
| \`src/gauges\` | Polls each gauge |
| \`src/forecast\` | Predicts the peak |
| \`src/alerts\` | Calls the harbour |

\`GaugePoller\` hands each reading to \`SurgeModel\`.
The limits are in \`src/forecast/limits.ts\`.

Above a limit, \`RingScheduler\` decides whom to call.
Older harbours are reached by \`src/alerts/fax.ts\`.

${NOTE}
`,
  [RUNTIME]: '# Runtime View\n',
  'docs/07-deployment-view.md': `# Deployment View

Two small servers in different towns run the same container, and either can warn alone. Each keeps the last week of
readings on its own disk, so a restart loses nothing.

| Node | Runs |
| --- | --- |
| North | The service, and the telephone gateway |
| South | The service, on standby |
`,
};

export const RENAME = { 'src/alerts/scheduler.ts': scheduler('BellPlanner') };

const CLEAN_UP = { 'src/alerts/fax.ts': null };

/** With no `sad.yaml`. Unless told other commits, a file has since gone and a class has been renamed. */
export const tidewatch = (later = [CLEAN_UP, RENAME]) => repositoryWith(FIRST, ...later);
