import assert from 'node:assert/strict';
import { config, sadOf } from '../../support/memory';

describe('A heading', () => {
  const cases = [
    ['a spaced attribute list', 'a.md', '# A\n\n## B { #flow }', 'flow', 3],
    ['an id after a class', 'a.md', '# A\n\n## B {: .wide #flow }', 'flow', 3],
    ["kramdown's id below it", 'a.md', '# A\n\n## B\n{: #flow}\n\n## C', 'flow', 3],
    ["Docusaurus's comment", 'a.mdx', '# A\n\n## B {/* #flow */}', 'flow', 3],
    ["MyST's target", 'a.md', '# A\n\n(flow)=\n## B', 'flow', 4],
    ['an anchor above it', 'a.md', '# A\n\n<a id="flow"></a>\n\n## B', 'flow', 5],
    ['an id with capitals', 'a.adoc', '[[mainflow2]]\n== A\n\n[[MainFlow]]\n== B', 'MainFlow', 5],
    ["MkDocs' id", 'a.md', '# A\n\n## Tür & Tor', 'tur-tor', 3],
    ["MkDocs' id of a repeated heading", 'a.md', '# Flow\n\n## Flow', 'flow_1', 3],
    ["Asciidoctor's id", 'a.adoc', '== A\n\n== 1.2 Main-flow', '_1_2_main_flow', 3],
    ["Asciidoctor's id of a repeated heading", 'a.adoc', '== Flow\n\n== Flow', '_flow_2', 3],
    [
      "the page's own prefix and separator",
      'a.adoc',
      ':idprefix: id.\n:idseparator: .\n\n== Main flow',
      'id.main.flow',
      4,
    ],
    ["docutils' id", 'a.rst', 'A\n=\n\n3. In/out flow\n--------------', 'in-out-flow', 4],
    ["Pandoc's id", 'a.md', '# A\n\n## 3. Node.js & us', 'node.js-us', 3],
  ];
  for (const [title, path, text, id, line] of cases)
    it(`is found by ${title}`, async () => {
      const { sections } = await sadOf({
        ...config(1, `id: a, file: ${path}, heading: ${id}`),
        [path]: text,
      });
      assert.equal(sections[0].line, line);
    });
});
