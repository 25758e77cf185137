import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Disk } from '../../../../src/files/disk';
import { GitListing } from '../../../../src/files/git/git-listing';
import { listFiles } from '../../../../src/files/listing';
import { ancestorsOf, folderOf, nameOf } from '../../../../src/files/paths';
import { change, git, repositoryWith } from '../../../support/git';
import { property } from '../../../support/property';

const OBJECT = '5e'.repeat(20);
const RECORDS = {
  untracked: (path) => [`? ${path}`],
  clone: (path) => [`? ${path}/`],
  tracked: (path) => [`H 100644 ${OBJECT} 0\t${path}`],
  sparse: (path) => [`S 100755 ${OBJECT} 0\t${path}`],
  submodule: (path) => [`H 160000 ${OBJECT} 0\t${path}`],
  conflicted: (path) => [1, 2, 3].map((stage) => `M 100644 ${OBJECT} ${stage}\t${path}`),
};

describe("Git's listing", () => {
  const odd = ['a', 'b c', 'tab\there', 'line\nbreak', '? q', '160000', 'Größe', '"x"', '-r', '__proto__'];
  const entry = fc.tuple(
    fc.array(fc.constantFrom(...odd), { maxLength: 3 }),
    fc.constantFrom(...odd.map((name) => `${name}.md`), '.gitkeep'),
  );
  const entries = fc.uniqueArray(
    fc.record({
      path: entry.map(([way, name]) => [...way, name].join('/')),
      kind: fc.constantFrom(...Object.keys(RECORDS)),
    }),
    { selector: ({ path }) => path, maxLength: 25 },
  );

  property('is read back whole, whatever the names and the order', 300, entries, async (all) => {
    const listing = await GitListing.read(all.map(({ path, kind }) => RECORDS[kind](path)));
    const isTracked = ({ kind }) => kind !== 'untracked' && kind !== 'clone';
    const counts = (each) => isTracked(each) && nameOf(each.path) !== '.gitkeep';
    for (const { path, kind } of all) {
      const isRepository = kind === 'clone' || kind === 'submodule';
      assert.equal(listing.folder(path)?.isRepository, isRepository || undefined);
      const tracks = listing.folder(folderOf(path)).tracksFile(nameOf(path));
      assert.equal(tracks, isRepository ? undefined : isTracked({ kind }));
      for (const folder of ancestorsOf(folderOf(path))) {
        const inside = all.filter((each) => ancestorsOf(folderOf(each.path)).includes(folder));
        assert.equal(listing.isTracked(folder), inside.some(counts));
        assert.equal(
          listing.folder(folder).sparse.length > 0,
          inside.some((each) => each.kind === 'sparse'),
        );
      }
      assert.equal(listing.isTracked(`${path}/other`), false);
    }
    const sparse = all.filter(({ kind }) => kind === 'sparse').map(({ path }) => path);
    assert.deepEqual(listing.sparseFiles, sparse);
  });

  const paths = fc.uniqueArray(
    fc
      .tuple(
        fc.array(fc.constantFrom('docs', 'lib', 'b c', 'Größe'), { maxLength: 3 }),
        fc.constantFrom('a.md', 'b.log', '-c', '#d'),
      )
      .map(([way, name]) => [...way, name].join('/')),
    { minLength: 3, maxLength: 15 },
  );
  const rules = fc
    .subarray(['lib/', '*.log', '/docs', 'docs/*', '!a.md', 'b c'])
    .map((all) => all.join('\n'));
  const repository = fc.record({ tracked: paths, untracked: paths, rules, usersRules: rules });

  property('decides the files, as they are on the disk', 8, repository, async (each) => {
    const filesAt = (some) => Object.fromEntries(some.map((path) => [path, '']));
    const top = repositoryWith(filesAt(each.tracked));
    const [deleted] = each.tracked;
    change(top, { ...filesAt(each.untracked), '.gitignore': each.rules, '.git/own': each.usersRules });
    change(top, { [deleted]: null });
    git(top, 'config', 'core.excludesFile', '.git/own');
    const expected = git(top, 'ls-files', '-z', '-co', '--exclude-standard').split('\0').slice(0, -1);
    const { files } = await listFiles(new Disk(top));
    assert.deepEqual(
      files.map(({ path }) => path.normalize('NFC')).sort(),
      expected.filter((path) => path !== deleted).sort(),
    );
  });

  it('knows a name in the other Unicode form and, where git ignores it, in another case', async () => {
    const records = ['Größe/Maß.md', 'größe/b.md'].flatMap(RECORDS.tracked);
    const [exact, caseless] = [await GitListing.read([records]), await GitListing.read([records], true)];
    assert.ok(exact.isTracked('Größe/Maß.md'.normalize('NFD')));
    assert.ok(!exact.isTracked('Größe/maß.md'));
    assert.ok(caseless.isTracked('GRÖßE/maß.md') && caseless.isTracked('Größe/b.md'));
  });
});
