import assert from 'node:assert/strict';
import { identitiesOf } from '../../../src/model/finding-identity';
import { deadPath, hole, onPage } from '../../support/findings';

describe('The identity of a finding', () => {
  const findings = [
    deadPath('src/a'),
    hole('TODO:  say\nmore'),
    deadPath('src/a'),
    deadPath('src/a', { file: 'b.md' }),
  ];

  it('has no line, and tells equal findings of one file apart by count', () => {
    assert.deepEqual(identitiesOf(onPage(findings, 'map', 40)), [
      '2x dead-reference src/a in a.md',
      'unfinished TODO: say more in a.md',
      'dead-reference src/a in a.md',
      'dead-reference src/a in b.md',
    ]);
  });

  it('loses the same name whichever of two equal findings goes', () => {
    const [first, second] = [0, 2].map((gone) => identitiesOf(onPage(findings.toSpliced(gone, 1))).sort());
    assert.deepEqual(first, second);
  });

  it('gives the name that goes first to the finding that is mended first', () => {
    const notes = onPage([hole('TODO', { effort: 1 }), hole('TODO', { effort: 0.5 })]);
    assert.deepEqual(identitiesOf(notes, 'section'), ['unfinished TODO', '2x unfinished TODO']);
  });

  it('follows a missing module to another page', () => {
    const [here, there] = ['a.md', 'b.md'].map((file) =>
      identitiesOf(onPage([{ code: 'undocumented-module', path: 'src/kiln', file }])),
    );
    assert.deepEqual(here, there);
  });
});
