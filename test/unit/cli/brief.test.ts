import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cli, copyOf, folderWith, root } from '../../support/files';

const example = join(root, 'examples/larder');
const targetsOf = (list) => list.map(({ id, to }) => `${id}@${to}`);

describe('brief', () => {
  it("takes the plan's level, else the next one, unless it is told", () => {
    const briefs = [['runtime'], ['glossary'], ['runtime', '--to', 'detailed']].flatMap(
      ([id, ...flags]) => cli('brief', id, example, '--json', ...flags).json.briefs,
    );
    assert.deepEqual(targetsOf(briefs), ['runtime@2', 'glossary@2', 'runtime@3']);
    assert.match(cli('brief', 'context', example).stdout, /^# Context and scope\n[^]*- \[ \] [^]*- \[x\] /);
  });

  it('briefs the whole plan, and what is left of the accepted one while that is open', () => {
    const folder = copyOf('examples/larder');
    const planned = targetsOf(cli('plan', folder, '--json').json.raises);
    assert.deepEqual(targetsOf(cli('brief', '--all', folder, '--json').json.briefs), planned);
    cli('accept', folder);
    cli('set-level', 'context', '2', folder);
    assert.deepEqual(targetsOf(cli('brief', '--all', folder, '--json').json.briefs), planned.slice(1));
  });

  it('needs no budget for one section', () => {
    const folder = folderWith({ 'sad.yaml': 'sections:\n  - { id: risks, file: risks.md }\n' });
    assert.match(cli('brief', 'risks', folder).stdout, /known risks/);
  });

  it('refuses a missing section, an unknown level and one that is behind', () => {
    for (const [args, message] of [
      [[], /Name one section/],
      [['context', example, '--to', 'detaild'], /Did you mean "detailed"/],
      [['context', example, '--to', 'empty'], /at overview already/],
    ] as const) {
      const { status, stderr } = cli('brief', ...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  });
});
