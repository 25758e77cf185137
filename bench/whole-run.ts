import { spawnSync } from 'node:child_process';
import { folderWith, root } from '../test/support/files';
import { filesOf, generateSad, withGeneratedFindings } from './generate';
import { duration, median, megabytes, shortOf, table, times } from './report';
import { ratioOf } from './race';
import { LARGE, LARGE_GAP } from './solvers';

const folderFor = (size, shape) => folderWith(filesOf(generateSad(size, shape)));

/** Runs a script on the built package in a fresh process, which prints its figures as its last line. */
function measure(script, ...args) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script, ...args], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { ms: performance.now() - start, stdout, ...JSON.parse(stderr.trim().split('\n').at(-1)) };
}

export function benchCommand(shapes, plainOnLarge) {
  const row = table(`The whole \`plan --gap ${LARGE_GAP}\` on ${LARGE} files`, [
    'Shape',
    'Time',
    '÷ plain HiGHS',
    'Peak memory',
    'Gap reached',
  ]);
  const script = `
    process.on('exit', () => console.error(JSON.stringify({ peak: 1024 * process.resourceUsage().maxRSS })));
    require('./dist/cli.js');`;
  for (const shape of shapes) {
    const { ms, peak, stdout } = measure(
      script,
      'plan',
      folderFor(LARGE, shape),
      '--gap',
      String(LARGE_GAP),
      '--json',
    );
    const { gain, bound } = JSON.parse(stdout);
    const plain = plainOnLarge[shape];
    const ratio = plain ? ratioOf({ finished: true, ms }, plain) : '–';
    row(shape, duration(ms), ratio, megabytes(peak), bound === null ? 'no bound' : shortOf(gain, bound));
  }
}

export function benchSensitivity(shapes) {
  const sizes = [12, 200];
  const row = table('The whole `sensitivity`, 200 samples', [
    'Shape',
    ...sizes.map((size) => `${size} sections`),
  ]);
  const script = `process.on('exit', () => console.error('{}')); require('./dist/cli.js');`;
  const timeAt = (size, shape) => {
    const { ms, stdout } = measure(
      script,
      'sensitivity',
      folderFor(size, shape),
      '--time-limit',
      '60',
      '--json',
    );
    return JSON.parse(stdout).stopped ? 'over 60 s' : duration(ms);
  };
  for (const shape of shapes) row(shape, ...sizes.map((size) => timeAt(size, shape)));
}

export function benchReplan(shapes) {
  const row = table('A warm re-plan of 200 sections', ['Shape', 'Median', 'Slowest']);
  const script = `(async () => {
    const { readSads, plan } = require('./dist');
    const [{ sad }] = await readSads(process.argv[1]);
    const runs = [];
    for (let change = -15; change <= 10; change++) {
      const start = performance.now();
      await plan({ ...sad, budget: sad.budget + change });
      runs.push(performance.now() - start);
    }
    console.error(JSON.stringify({ runs: runs.slice(5) }));
  })()`;
  for (const shape of shapes) {
    const { runs } = measure(script, folderFor(200, shape));
    row(shape, duration(median(runs)), duration(Math.max(...runs)));
  }
}

/** The three SADs take turns in one process, so that a busy machine slows them alike. */
export function benchReplanWithFindings(shapes) {
  const row = table('A warm re-plan of 200 sections with 1,000 findings', [
    'Shape',
    'Without',
    'Spread out',
    '÷ without',
    '500 in one section',
    '÷ without',
  ]);
  const script = `(async () => {
    const { plan } = require('./dist');
    const sads = require(process.argv[1] + '/sads.json');
    const runs = sads.map(() => []);
    for (let change = -40; change <= 40; change++) {
      for (const [i, sad] of sads.entries()) {
        const start = performance.now();
        await plan({ ...sad, budget: sad.budget + change });
        if (change >= -20) runs[i].push(performance.now() - start);
      }
    }
    console.error(JSON.stringify({ runs }));
  })()`;
  // Every section of a deep chain is empty, and so has no findings.
  for (const shape of shapes.filter((each) => each !== 'deep-chain')) {
    const sad = generateSad(200, shape);
    const sads = [sad, withGeneratedFindings(sad, 1000), withGeneratedFindings(sad, 1000, 500)];
    const [without, ...others] = measure(script, folderWith({ 'sads.json': JSON.stringify(sads) })).runs.map(
      median,
    );
    row(shape, duration(without), ...others.flatMap((ms) => [duration(ms), times(ms / without)]));
  }
}

export function benchScan() {
  const row = table('A scan', ['Files', 'Time', 'Peak memory above the start']);
  const script = `(async () => {
    const { readSads } = require('./dist');
    const [start, before] = [performance.now(), process.memoryUsage().rss];
    await readSads(process.argv[1]);
    console.error(JSON.stringify({ scan: performance.now() - start, grown: 1024 * process.resourceUsage().maxRSS - before }));
  })()`;
  const [small, large] = [LARGE / 10, LARGE].map((size) => {
    const folder = folderFor(size);
    const runs = [1, 2, 3].map(() => measure(script, folder));
    const [scan, grown] = ['scan', 'grown'].map((key) => median(runs.map((run) => run[key])));
    row(size, duration(scan), megabytes(grown));
    return { scan, grown };
  });
  row('Ratio', times(large.scan / small.scan), times(large.grown / small.grown));
}
