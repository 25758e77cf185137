import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { folderWith, root } from '../test/support/files';
import { repositoryWith } from '../test/support/git';
import { duration, median, table, times } from './report';

const RUNS = 5;
const SENTENCE =
  'The ledger stores every movement of `stock` for five years, as [the rules](rules.md) demand. ';

const many = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));

const page = (title: string, headings: number) =>
  `# ${title}\n\n${many(headings, (i) => `## ${title} part ${i}\n\n${SENTENCE.repeat(8)}\n\n`).join('')}`;

/** Packages of twenty source files with a README each, a manual of ten pages a package, and one SAD. */
export function monorepo(packages: number): Record<string, string> {
  return Object.fromEntries([
    ['.gitignore', 'dist\n*.log\n'],
    ['package.json', '{ "workspaces": ["packages/*"] }'],
    ['ARCHITECTURE.md', page('Architecture', 10)],
    ...many(packages, (p) => [
      [`packages/p${p}/package.json`, `{ "name": "p${p}" }`],
      [`packages/p${p}/README.md`, page(`Package ${p}`, 4)],
      ...many(20, (i) => [`packages/p${p}/src/area${i % 4}/file${i}.ts`, '']),
      ...many(10, (i) => [`docs/manual/topic${p}/page${i}.md`, page(`Task ${p} ${i}`, 6)]),
    ]).flat(),
  ]);
}

const mdxPage = (title: string, headings: number) =>
  [
    `---\ntitle: ${title}\nsidebar_position: 2\ndescription: How to work with ${title}.\n---`,
    "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';",
    ...many(headings, (i) =>
      [
        `## ${title} part ${i} {#part-${i}}`,
        SENTENCE.repeat(4),
        `{/* Keep in step with the ledger. */}\n\n:::tip\n\n${SENTENCE}\n\n:::`,
        `<Tabs>\n<TabItem value="npm">\n\n\`\`\`sh\nnpm install ledger\n\`\`\`\n\n</TabItem>\n</Tabs>`,
      ].join('\n\n'),
    ),
  ].join('\n\n');

/** The same packages, with a Docusaurus site in MDX that keeps three older versions, and has the SAD in it. */
export function docusaurusSite(packages: number): Record<string, string> {
  const chapters = ['Context', 'Building blocks', 'Runtime', 'Deployment', 'Decisions'];
  const versions = ['docs', ...many(3, (v) => `versioned_docs/version-${v + 1}.0`)];
  return Object.fromEntries([
    ...Object.entries(monorepo(packages)).filter(([path]) => !/^(docs\/|ARCHITECTURE)/.test(path)),
    ['website/docusaurus.config.js', ''],
    ...versions.flatMap((docs) => [
      ...chapters.map((title, i) => [`website/${docs}/architecture/${i + 1}.mdx`, mdxPage(title, 3)]),
      ...many(3 * packages, (i) => [`website/${docs}/topic${i % 30}/page${i}.mdx`, mdxPage(`Task ${i}`, 6)]),
    ]),
  ]);
}

/** The least that any tool must do: list the folder, and read every page. */
const BARE = `
  const fs = require('fs');
  const walk = (folder) => {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const path = folder + '/' + entry.name;
      if (entry.isDirectory()) entry.name === '.git' || entry.name === 'node_modules' || walk(path);
      else if (entry.isFile() && /\\.(mdx?|markdown|adoc|rst)$/.test(path)) fs.readFileSync(path, 'utf8');
    }
  };
  walk(process.argv[1]);`;

function timeOf(...args: string[]): number {
  const runs = many(RUNS, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, maxBuffer: 2 ** 28 });
    if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
    return performance.now() - start;
  });
  return median(runs);
}

const previewOf = (folder: string) =>
  timeOf('dist/cli.js', 'status', folder, '--preview', '--no-history', '--json');

/** `checkouts` are real repositories to time beside the generated ones. */
export function benchPreview(checkouts: readonly string[]): void {
  const row = table(
    '`status --preview --no-history`, against a bare process that lists the folder and reads every page',
    ['Repository', 'Preview', 'Bare', 'Ratio'],
  );
  const generated = Object.entries({
    '100 packages': monorepo(100),
    '500 packages': monorepo(500),
    '200 packages and a site in MDX': docusaurusSite(200),
  }).map(([name, files]) => [
    `${name}, ${Object.keys(files).filter((path) => /\.mdx?$/.test(path)).length} pages`,
    repositoryWith(files),
  ]);
  for (const [name, folder] of [
    ...generated,
    ...checkouts.map((checkout) => [basename(checkout), checkout]),
  ]) {
    const [preview, bare] = [previewOf(folder), timeOf('-e', BARE, folder)];
    row(name, duration(preview), duration(bare), times(preview / bare));
  }

  const sizeRow = table('`status --preview` on one page', ['Headings', 'Time']);
  const [small, large] = [300, 3000].map((headings) => {
    const ms = previewOf(folderWith({ 'ARCHITECTURE.md': page('Architecture', headings) }));
    sizeRow(headings, duration(ms));
    return ms;
  });
  sizeRow('Ratio', times(large / small));
}
