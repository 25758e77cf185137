import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { folderWith, root } from '../test/support/files';
import { duration, median, table, times } from './report';

const RUNS = 5;
const SENTENCE =
  'The ledger stores every movement of `stock` for five years, as [the rules](rules.md) demand. ';

const many = <T>(length: number, make: (i: number) => T) => Array.from({ length }, (_, i) => make(i));

const page = (title: string, headings: number) =>
  `# ${title}\n\n${many(headings, (i) => `## ${title} part ${i}\n\n${SENTENCE.repeat(8)}\n\n`).join('')}`;

/** Packages of twenty source files with a README each, a manual of ten pages a package, and one SAD. */
function monorepo(packages: number): Record<string, string> {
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

const previewOf = (folder: string) => timeOf('dist/cli.js', 'status', folder, '--preview', '--json');

/** `checkouts` are real repositories to time beside the generated ones. */
export function benchPreview(checkouts: readonly string[]): void {
  const row = table('`status --preview`, against a bare process that lists the folder and reads every page', [
    'Repository',
    'Preview',
    'Bare',
    'Ratio',
  ]);
  const generated = [100, 500].map((packages) => [
    `${packages} packages, ${11 * packages + 1} pages`,
    folderWith(monorepo(packages)),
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
