import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { briefsOf } from '../../../src/briefs/brief-of';
import { briefToMarkdown } from '../../../src/briefs/markdown';
import { asCode, escapeMarkdown } from '../../../src/common/markdown-text';
import { toMarkdown } from '../../../src/export/markdown';
import { acceptedPlanOf } from '../../../src/planning/accepted/remainder';
import { briefIn, onePage } from '../../support/briefs';
import { planOf } from '../../support/memory';
import { property } from '../../support/property';

const OPENING = 'Buyers order in a browser, and the shop takes their money through the bank that it has.\n';
const DIAGRAM = '```mermaid\ngraph LR\n  Till[Front till] --> Stock --> Books[Account books]\n```\n';
const SHOP = {
  'sad.yaml': `budget: 20
stakeholders: { tester: 1, operations: 3 }
sections:
  - { id: building-blocks, file: 5.md, level: 1, effort: [1, 2, 3], stakeholders: { tester: overview } }
  - id: runtime
    file: 6.md
    effort: [2, 4, 8]
    dependsOn: [building-blocks]
    stakeholders: { tester: some-detail, operations: overview }
    todo: { detailed: [Time the night run] }
`,
  '5.md': `# Blocks\n\n${DIAGRAM}`,
  '6.md': '# Runtime\n\n## A sale\n\nTODO\n',
};
const DEAD = {
  code: 'dead-reference',
  file: '5.md',
  line: 9,
  path: 'src/bill_ing',
  suggestion: 'src/billing',
};
const MISSING = { code: 'undocumented-module', file: '5.md', line: 1, path: 'src/tax' };

const pointLike = ({ points }, pattern) => points.find(({ text }) => pattern.test(text));

describe('a brief', () => {
  it('is for the next level, and names its readers and what to read first', async () => {
    const { brief } = await briefIn(SHOP, 'runtime');
    assert.deepEqual([brief.from, brief.to, brief.cost, brief.needs], [0, 1, 2, ['building-blocks']]);
    assert.deepEqual(brief.readers, [
      { name: 'operations', wants: 1 },
      { name: 'tester', wants: 2 },
    ]);
    assert.ok(brief.points.every(({ level, present }) => level === 1 && present === false));
    assert.ok(pointLike(brief, /TODO: the text under “A sale”/));
  });

  it('names the building blocks that scenarios should use, and ticks when they do', async () => {
    const blocksIn = async (text) =>
      pointLike((await briefIn({ ...SHOP, '6.md': text }, 'runtime', 2)).brief, /building blocks/);
    assert.match((await blocksIn('')).text, /: Front till, Account books and Stock$/);
    assert.equal((await blocksIn(OPENING)).present, false);
    assert.equal((await blocksIn('The front till asks Stock.')).present, true);
  });

  it("adds the team's points at their level, and leaves them to the team", async () => {
    assert.equal(pointLike((await briefIn(SHOP, 'runtime', 2)).brief, /night run/), undefined);
    assert.deepEqual(pointLike((await briefIn(SHOP, 'runtime', 3)).brief, /night run/), {
      level: 3,
      text: 'Time the night run',
      present: null,
    });
    const { brief } = await briefIn(
      onePage('context', '', 'it.md', 'level: 1, todo: [Ask the bank]'),
      'it',
      3,
    );
    assert.equal(pointLike(brief, /bank/).level, 2);
  });

  it('is ready once all that can be told is there, and still has something to write', async () => {
    const files = onePage('context', `# Context\n\n${OPENING}\n## Picture\n\n${DIAGRAM}`);
    const { brief } = await briefIn(files, 'it');
    assert.deepEqual(
      [brief.isReady, ...brief.points.map(({ present }) => present)],
      [true, true, true, null],
    );
    assert.match(brief.points[2].text, /under “Picture”, the thinnest part/);
    assert.equal((await briefIn(files, 'it', 2)).brief.isReady, false);
  });

  it('is not ready while findings remain, or where nothing can be told', async () => {
    const files = onePage('context', `${OPENING}\n${DIAGRAM}`);
    const { brief } = await briefIn(files, 'it', 1, { findings: [DEAD] });
    assert.deepEqual([brief.isReady, brief.findings], [false, [DEAD]]);
    assert.equal((await briefIn(onePage('facts', OPENING), 'it')).brief.isReady, false);
  });
});

describe('briefs in Markdown', () => {
  it('say where, for whom, what first, what to write and what is there', async () => {
    const { sad, brief } = await briefIn(SHOP, 'building-blocks', 2, { findings: [DEAD, MISSING] });
    const text = briefToMarkdown(sad, brief);
    assert.match(
      text,
      /^# Blocks\n\nTake .* from \*\*overview\*\* to \*\*some-detail\*\*, in about 2.75 hours/,
    );
    assert.match(text, /- \[ \] `src\/bill_ing` does not exist \(`5.md:9`\): it may now be `src\/billing`/);
    assert.match(text, /- \[ \] Say what `src\/tax` is for/);
    assert.match(text, /## Already there\n\n- \[x\] A top-level diagram/);
    assert.match(text, /`sad-planner set-level building-blocks some-detail`/);
    const runtime = await briefIn(SHOP, 'runtime', 2);
    assert.match(
      briefToMarkdown(runtime.sad, runtime.brief),
      /Readers: operations wants overview; tester wants some-detail\n- Read first: Blocks \(`5.md`\), once it has reached some-detail/,
    );
  });

  it('hold only the findings for a repair alone', async () => {
    const { sad, brief } = await briefIn(SHOP, 'building-blocks', 1, { findings: [DEAD] });
    assert.deepEqual(briefToMarkdown(sad, brief).match(/^#.*/gm), ['# Blocks', '## To repair']);
  });

  it('are carried by the export, which ticks what is done of an accepted plan', async () => {
    const { pages, project, sad } = await briefIn(SHOP, 'runtime');
    const plan = await planOf(sad);
    const text = toMarkdown({ ...sad, name: 'shop' }, plan, await briefsOf(pages, project, sad, plan));
    assert.deepEqual(text.match(/^#{2,3} .*/gm), [
      '## Next SAD iteration: shop',
      '### Blocks',
      '### Runtime',
    ]);
    assert.match(text, /\+[\d.]+ points/);
    const later = (await briefIn(SHOP, 'building-blocks', 2, { level: 2 })).sad;
    assert.match(
      toMarkdown(later, acceptedPlanOf(later, plan)),
      /1 of 2 done[^]*- \[x\] \*\*Blocks\*\*.*\n- \[ \] \*\*Runtime/,
    );
  });

  it('leave plain text without backslashes', () => {
    for (const text of ['R&D: snake_case (v1.2) > 50%', 'a - b + c', 'Note:this', 'C# and F# code'])
      assert.equal(escapeMarkdown(text), text);
  });

  const markdown = new MarkdownIt({ html: true, linkify: false });
  const marks = fc.array(fc.constantFrom(...'\\`*_[]()<>|~#!&;:-+=. a1', 'amp', 'http://'), { minLength: 1 });
  property("keep a user's text as text", 500, marks, (parts) => {
    const text = parts.join('').replace(/\s+/g, ' ').trim() || 'a';
    const html = markdown.utils.escapeHtml(text);
    assert.equal(markdown.render(`- ${escapeMarkdown(text)}`), `<ul>\n<li>${html}</li>\n</ul>\n`);
    assert.equal(markdown.render(`# ${escapeMarkdown(text)}`), `<h1>${html}</h1>\n`);
    assert.equal(markdown.renderInline(asCode(text)), `<code>${html}</code>`);
  });
});
