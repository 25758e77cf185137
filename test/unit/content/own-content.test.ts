import assert from 'node:assert/strict';
import { estimate } from '../../../src/completeness/estimate';
import { wordCount } from '../../../src/content/own/word-count';
import { commentText, headingText } from '../../../src/markup/markups';
import { placedBlocksOf } from '../../support/pages';

const prose = (words) => `${'The pump fills the lock. '.repeat(words / 5)}\n\n`;
const diagrams = (count) => Array.from({ length: count }, (_, i) => `![](view-${i}.png)\n\n`).join('');
const levelOf = async (text, path = 'a.md') => estimate(await placedBlocksOf(path, text)).level;

describe("An author's own content", () => {
  const help = (...labels) => labels.map((label) => `**${label}**\n\n${prose(40)}`).join('');
  const cases = [
    ['a hint in a callout', '{{< callout >}}\nThis page is for the rules.\n{{< /callout >}}', 0],
    ['a hint in italics', '_Here go the rules that the team cannot change._', 0],
    ['an instruction', 'Describe the rules that the team cannot change.', 0],
    ['a callout beside a sentence', ':::note\nMind the tide.\n:::\n\nWe use Rust.', 1],
    ['a long callout', `!!! note\n\n    ${prose(100)}`, 1],
    ['a mark of a draft', '## A\n\nDRAFT\n\n## B\n\n*Entwurf*\n\n## C\n\n待补充\n\n## D\n\nÀ compléter', 0],
    ['the same mark throughout, in any language', '## A\n\nKesken vielä\n\n'.repeat(3), 0],
    ['"todo" in Spanish', 'Todo el sistema corre en un servidor.', 1],
    ['brackets in code', '- Add a package under `plugins/<name>/`', 1],
    ['help in Russian', help('Содержание', 'Мотивация', 'Форма'), 0],
    [
      'help in any language',
      `${help('Sisältö', 'Miksi', 'Muoto')}Katso [ohje](https://docs.arc42.org/x/).`,
      0,
    ],
    [
      'help under headings, of which only the first cites the template',
      `### Content\n\n${prose()}\n### Motivation\n\nSee [help](https://docs.arc42.org/x/).\n\n## Tree\n\n### Content\n\n${prose()}\n### Motivation\n\n${prose()}`,
      0,
    ],
    ['one long drawing', `\`\`\`mermaid\ngraph TD\n${'  A --> B\n'.repeat(100)}\`\`\`\n`, 2],
    ['arrows between names', '- Browser <-> Kiosk\n- Kiosk <--> Bank', 1],
    [
      'a short list, and a blank table under another heading',
      '* One thing\n* Another\n\n## Roles\n\n| A | B |\n|-|-|\n| | |',
      1,
    ],
    ['a long text after help', `${help('Contents', 'Form')}${prose(300)}`, 2],
    ['names down the side of a blank table', '| Role | Needs |\n|-|-|\n| Pilot | |\n| Cook | … |', 0],
    ['many diagrams and no words', diagrams(4), 2],
    ['one diagram shown many times', diagrams(1).repeat(4), 1],
    ['a few words and two commands', `${prose(70)}${'```sh\nmake\n```\n\n'.repeat(2)}`, 1],
    ['a long chapter without subheadings', prose(750) + diagrams(2), 3],
  ];
  for (const [title, text, level] of cases)
    it(`is at level ${level} for ${title}`, async () => assert.equal(await levelOf(text), level));

  it('counts text without spaces by its characters', () => {
    assert.equal(wordCount('API网关负责转发所有请求'), 8);
    assert.equal(wordCount('ゲートウェイは要求を転送します'), 6);
    assert.equal(wordCount('เกตเวย์ส่งต่อคำขอทั้งหมด'), 5);
  });

  const tables = {
    'a.md': '| Part | Job |\n| --- | --- |\n| | |',
    'a.mdx': '| Part | Job |\n| --- | --- |',
    'a.adoc': '|===\n|Part |Job\n\n| |\n|===',
    'a.rst': '.. list-table::\n   :header-rows: 1\n\n   * - Part\n     - Job\n   * -\n     -',
  };
  for (const [path, table] of Object.entries(tables))
    it(`is nothing in an outline of ${path}`, async () => {
      const comment = commentText(path, '[Name] each part:: and say --> what */ it does.');
      const outline = [headingText(path, 'Parts', 1), comment, headingText(path, 'Jobs', 2), comment, table];
      assert.equal(await levelOf(outline.join('\n\n'), path), 0);
    });
});
