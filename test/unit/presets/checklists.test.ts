import assert from 'node:assert/strict';
import { itemsOf } from '../../../src/completeness/checklist/items';
import { kindOf } from '../../../src/completeness/checklist/kinds';
import { fold, Lexicon } from '../../../src/completeness/text/lexicon';
import { CHAPTERS } from '../../../src/presets';
import { CHECKLISTS } from '../../../src/presets/checklists';
import { WORDINGS } from '../../../src/presets/checklists/words';
import { kindWarnings } from '../../../src/project/kinds';
import { onePage } from '../../support/briefs';
import { projectOf } from '../../support/memory';

describe('checklists', () => {
  it('has one for every chapter, with two to four points a level', () => {
    for (const { kind } of CHAPTERS) assert.ok(CHECKLISTS.has(kind), kind);
    for (const [kind, levels] of CHECKLISTS)
      for (const { length } of levels) assert.ok(length >= 2 && length <= 4, kind);
  });

  it("ticks a point by its own outline's heading, and by no other point's, in each language", () => {
    const clashes = [];
    for (const wording of WORDINGS) {
      const lexicon = Lexicon.of(fold(wording.common), '');
      for (const [kind, levels] of CHECKLISTS) {
        const items = levels.flat().filter(({ topic }) => topic);
        for (const { topic, columns = [] } of items) {
          const heading = lexicon.headingFor(topic);
          assert.ok(wording.topics[topic].includes(heading) && lexicon.names(topic, fold(heading)), heading);
          for (const other of items.filter(({ sign }) => ['topic', 'entries'].includes(sign)))
            for (const own of [topic, ...columns])
              if (
                ![topic, own].includes(other.topic) &&
                lexicon.names(other.topic, fold(lexicon.headingFor(own)))
              )
                clashes.push(`${kind}: ${lexicon.headingFor(own)} names ${other.topic}`);
        }
      }
    }
    assert.deepEqual(clashes, []);
  });

  it('keeps every point on any scale, in order, and ends at its top', () => {
    const levelsOn = (size) =>
      itemsOf({ levels: Array(size).fill('') }, { id: 'context', title: '', file: 'a.md' }, size - 1)
        .map(({ level }) => level)
        .join('');
    assert.deepEqual([2, 3, 4, 5, 7].map(levelsOn), ['111111', '111122', '112233', '112344', '123456']);
  });

  it('goes by kind, then id, then title in any language', () => {
    const kind = (section) => kindOf({ id: 'x', title: 'Ledger', file: 'x.md', ...section });
    assert.equal(kind({ kind: 'arc42/risks', id: 'context' }), 'arc42/risks');
    assert.equal(kind({ kind: 'Code map' }), 'generic/code-map');
    assert.equal(kind({ kind: 'nonsense', id: 'context' }), 'arc42/context');
    assert.equal(kind({ title: '6. Laufzeitsicht' }), 'arc42/runtime');
    assert.equal(kind({ title: 'Use a database', file: 'adr/0003-database.md' }), 'generic/decision-record');
    assert.equal(kind({}), 'generic/general');
  });

  it('warns of an unknown kind, at its line and with a suggestion', async () => {
    const [warning] = kindWarnings(await projectOf(onePage('arc42/contxt', '')));
    assert.deepEqual([warning.severity, warning.file, warning.line], ['warning', 'sad.yaml', 2]);
    assert.equal(warning.message, 'Unknown kind "arc42/contxt". Did you mean "arc42/context"?');
    assert.deepEqual(kindWarnings(await projectOf(onePage('arc42/context', ''))), []);
  });
});
