import assert from 'node:assert/strict';
import { CHECKLISTS } from '../../../src/presets/checklists';
import { briefIn, onePage } from '../../support/briefs';

const FILLER =
  'The shop keeps all of the stock that it has for the season in one place, and that is the barn.\n';
const POLISH =
  'Sklep przechowuje cały swój towar na sezon w jednym miejscu, czyli w stodole za domem właściciela sklepu.\n';
const fenced = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '-'), ...rows].map((row) => `|${row}|\n`).join('');

async function presence(kind, pattern, body, change?) {
  const { brief } = await briefIn(onePage(kind, `# Page\n\n${body}`), 'it', 3, change);
  return brief.points.find(({ text }) => pattern.test(text)).present;
}

/** By kind and point: what a page holds, and what is told from it. */
const CASES = [
  [
    'code-map',
    /main folders/,
    [[fenced('', 'src/\n├── bell/\n│   └── a.ts\n│\n├── ring/ → b\n└── radio/'), true]],
  ],
  [
    'code-map',
    /each of them is for/,
    [
      [fenced('', 'src/\n├── bell/  # Rings\n├── ring/  # Holds\n└── radio/ # Sends'), true],
      ['- `bell/`: rings loudly\n- `ring/`: holds all\n- `radio.py` sends it', true],
      [table('Path|Job', 'src/a|Rings', 'src/b|Holds', 'src/c|Sends'), true],
      [fenced('', 'src/\n├── bell/\n├── ring/\n└── radio/'), null],
    ],
  ],
  [
    'context',
    /context diagram/,
    [
      [fenced('mermaid', 'graph LR\n  A --> B'), true],
      ['![Context](context.png)', true],
      [fenced('plantuml', '!include context.puml'), true],
      [fenced('mermaid', 'graph LR'), null],
      ['![](screenshot-1.png)', null],
      ['See [the drawing](context.drawio) for all of it.', null],
      [`![](logo.png)\n\n${FILLER}`, false],
      [`<!-- ![](context.png) -->\n\n${FILLER}`, false],
    ],
  ],
  [
    'context',
    /neighbours, and what/,
    [
      [table('Partner|Sends', 'Bank|Payments'), true],
      ['## Neighbours\n\n- The bank\n- The post', true],
      [table('Thing|Note', 'Bank|Payments'), null],
      [`${FILLER}\n${table('Partner|Sends', ' | ')}`, false],
      [`${FILLER}\n${table('Partner|Sends', '\\<name>|\\<data>')}`, false],
    ],
  ],
  [
    'risks',
    /measures/,
    [
      [table('Risk|Mitigation', 'Flood|Sandbags'), true],
      [table('Risiko|Maßnahmen', 'Das Wasser ist hoch|Sand und Säcke'), true],
      ['- Flood\n  - **Mitigation:** sandbags at the door', true],
      [`${FILLER}We avoid that with sandbags.`, null],
      [POLISH, null],
      [FILLER, false],
      [`${FILLER}\n## Measures\n\nTODO`, false],
    ],
  ],
  [
    'introduction',
    /opening paragraph/,
    [
      [FILLER, true],
      [POLISH, true],
      ['This section describes all of the goals and all of the needs that the system has.', null],
      ['A shop.', false],
    ],
  ],
  [
    'runtime',
    /most important scenario/,
    [
      ['1. Scan it\n2. Queue it\n3. Send it', true],
      [fenced('mermaid', 'sequenceDiagram\n  A->>B: scan'), true],
      ['![](flow.png)', null],
      [FILLER, false],
    ],
  ],
  [
    'runtime',
    /Two or more/,
    [
      [`## Recall\n\n${FILLER}\n## Order\n\n${FILLER}`, true],
      [`## Recall\n\n${FILLER}\n## Order\n\nTODO`, false],
    ],
  ],
  [
    'quality',
    /Figures/,
    [
      ['It answers in 200 ms for 99% of the calls.', true],
      ['It answers within one second.', null],
      [FILLER, false],
    ],
  ],
  [
    'code-map',
    /by path/,
    [
      ['See `src/shop` and `src/barn/`.', true],
      [fenced('', 'src/\n├── shop/\n└── barn/'), true],
      ['It takes `application/json` over `TCP/IP`.', null],
      [FILLER, false],
    ],
  ],
  [
    'concepts',
    /example in code/,
    [
      [fenced('ts', 'log.warn(error);'), true],
      [fenced('', 'warn'), null],
      [FILLER, false],
    ],
  ],
  [
    'decision-record',
    /decision itself/,
    [
      [`## Decision Outcome\n\n${FILLER}`, true],
      [`## Decision Drivers\n\n${FILLER}`, null],
    ],
  ],
];

describe('detectors', () => {
  for (const [kind, pattern, cases] of CASES)
    it(`tell ${pattern} in ${kind}`, async () => {
      for (const [body, expected] of cases) assert.equal(await presence(kind, pattern, body), expected, body);
    });

  it('tick nothing for comments, template help, placeholders or empty tables, in any checklist', async () => {
    const help = `**Contents**\n\n${FILLER}\n**Motivation**\n\n1. One\n2. Two\n3. Three\n\n![](sample.png)\n\nSee [the help](https://docs.arc42.org/section-1/).`;
    const body = `${help}\n\n## Stakeholders\n\n<!-- ${FILLER} -->\n\n${table('Role|Status', ' | ')}\n## Reasons\n\nTBD\n`;
    for (const kind of CHECKLISTS.keys()) {
      const { brief } = await briefIn(onePage(kind, `# Page\n\n${body}`), 'it', 3);
      assert.deepEqual(
        brief.points.filter(({ present }) => present !== false),
        [],
        kind,
      );
    }
  });

  it("do not take a page's title for one of its parts", async () => {
    const { brief } = await briefIn(onePage('risks', `# Risks and technical debt\n\n${FILLER}`), 'it', 2);
    assert.equal(brief.points.find(({ text }) => /technical debt/.test(text)).present, null);
  });

  it('do not count a dead path', async () => {
    const findings = [{ code: 'dead-reference', path: 'src/barn' }];
    assert.equal(await presence('code-map', /by path/, 'See `src/shop` and `src/barn`.', { findings }), null);
  });

  it("read a record's status from its front-matter", async () => {
    const statusOf = async (value) => {
      const { brief } = await briefIn(
        onePage('decision-record', `---\nstatus: ${value}\n---\n${FILLER}`),
        'it',
      );
      return brief.points.find(({ text }) => /status/.test(text)).present;
    };
    assert.deepEqual([await statusOf('accepted'), await statusOf('"{proposed | accepted}"')], [true, false]);
  });
});
