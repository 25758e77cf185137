import assert from 'node:assert/strict';
import { groupFindings } from '../../../src/planning/finding-groups';
import { deadPath, deadPaths, hole, onPage } from '../../support/findings';

const rowsOf = (findings) =>
  groupFindings(onPage(findings)).map(({ alike, findings }) => [alike, findings.map(({ line }) => line)]);

describe('Findings that are alike', () => {
  it('are one row where they name the same, at the place of the first', () => {
    const findings = [deadPath('src/a'), hole('TODO: a'), deadPath('src/a'), hole('TODO: b')];
    assert.deepEqual(rowsOf(findings), [
      ['same', [1, 3]],
      [undefined, [2]],
      [undefined, [4]],
    ]);
    assert.match(groupFindings(onPage(findings))[0].text, /^src\/a .*\(2 times\)/);
  });

  it('are one row where a file has many of one kind', () => {
    assert.equal(rowsOf(deadPaths(8)).length, 8);
    const groups = groupFindings(onPage([...deadPaths(250), hole('TODO: a'), ...deadPaths(250)]));
    assert.deepEqual(
      groups.map(({ findings }) => findings.length),
      [500, 1],
    );
    assert.equal(groups[0].text, '500 dead paths in a.md');
  });

  it('are one row where many files have a few', () => {
    const findings = deadPaths(60).map((each, i) => ({ ...each, file: `${i % 30}.md` }));
    assert.deepEqual(
      groupFindings(onPage(findings)).map(({ text }) => text),
      ['60 dead paths in 30 files'],
    );
  });
});
