import assert from 'node:assert/strict';
import { parseProblem } from '../../../src/format/problem-file';
import { faultsOf, projectOf } from '../../support/memory';

const YAML = 'budget: 4\nsections:\n  - id: tides\n';
const faultIn = async (files) => {
  const [{ file, line, message }] = (await projectOf(files)).diagnostics;
  return `${file}:${line}: ${message}`;
};

describe('A code fence that was copied with the text', () => {
  const inside = (marks, closing) =>
    `This is inside a Markdown code fence (${marks}). Remove this line and line ${closing}`;
  for (const [what, text, fault] of [
    ['of backticks', `\`\`\`yaml\n${YAML}\`\`\`\n`, `1: ${inside('```', 5)}.`],
    ['of tildes', `~~~\n${YAML}~~~`, `1: ${inside('~~~', 5)}.`],
    ['with CRLF', `\`\`\`\`yml\n${YAML}\`\`\`\`\n`.replaceAll('\n', '\r\n'), `1: ${inside('````', 5)}.`],
    ['that is indented', `\n\`\`\`yaml\n${YAML}\`\`\`\n`.replace(/^/gm, '  '), `2: ${inside('```', 6)}.`],
    [
      'among prose',
      `Here is the file:\n\n\`\`\`yaml\n${YAML}\`\`\`\nGood luck!\n`,
      `3: ${inside('```', 7)}, and any prose around them.`,
    ],
    ['with only its start', `\`\`\`yaml\n${YAML}`, '1: This line is a Markdown code fence (```). Remove it.'],
    ['with only its end', `${YAML}\`\`\`\n`, '4: This line is a Markdown code fence (```). Remove it.'],
  ]) {
    it(`is named where it is one ${what}`, async () =>
      assert.equal(await faultIn({ 'sad.yaml': text }), `sad.yaml:${fault}`));
  }

  it('is named in a plan and in a problem', async () => {
    const plan = { 'sad.yaml': YAML, 'sad-plan.yaml': '```yaml\nversion: 1\n```\n' };
    assert.equal(await faultIn(plan), `sad-plan.yaml:1: ${inside('```', 3)}.`);
    assert.throws(() => parseProblem('p.json', '```json\n{}\n```\n'), {
      message: `p.json:1: ${inside('```', 3)}.`,
    });
  });

  it('is no fault inside a value, and hides no other', async () => {
    const text = `${YAML}    todo: |\n      \`\`\`\n      make\n      \`\`\`\n`;
    assert.deepEqual(await faultsOf({ 'sad.yaml': text }), []);
    assert.doesNotMatch(await faultIn({ 'sad.yaml': `${text}unit: [\n` }), /fence/);
  });
});
