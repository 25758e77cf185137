import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderWith } from '../test/support/files';
import { FINDINGS } from './lib/findings.mjs';

// Takes a copy of each set of documents in a folder from `init` to a plan, into both destinations.
const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check-adoption -- FOLDER, where each subfolder holds one set of documents.');
  process.exit(2);
}

function jsonOf(...args) {
  const { status, stdout, stderr } = cli(...args, '--json');
  if (status !== 0) throw new Error(`${args[0]} ended with ${status}: ${stderr || stdout}`);
  return JSON.parse(stdout);
}

function adopt(name, into) {
  const copy = folderWith();
  try {
    cpSync(join(folder, name), copy, { recursive: true });
    const found = jsonOf('init', copy, '--into', into);
    const plan = jsonOf('plan', copy);
    const checks = {
      'a proven plan': plan.optimal,
      'no error or warning': plan.diagnostics.length === 0,
      'every section reads back': jsonOf('status', copy).sections.length === found.sections.length,
      'a second run changes nothing': jsonOf('init', copy, '--into', into).files.length === 0,
      ...FINDINGS[name]?.(found),
    };
    const levels = found.sections.map(({ level }) => level).join('');
    const summary = `${found.preset}, ${found.sections.length} sections at levels ${levels}, ${plan.raises.length} raises`;
    return { summary, missed: Object.keys(checks).filter((check) => !checks[check]) };
  } catch (error) {
    return { summary: 'no plan', missed: [error.message] };
  }
}

for (const entry of readdirSync(folder, { withFileTypes: true }).filter((each) => each.isDirectory())) {
  const results = ['config', 'front-matter'].map((into) => adopt(entry.name, into));
  const missed = new Set(results.flatMap((result) => result.missed));
  console.log(`${missed.size > 0 ? 'MISS' : 'ok  '} ${entry.name}: ${results[0].summary}`);
  for (const check of missed) console.log(`       not met: ${check}`);
  if (missed.size > 0) process.exitCode = 1;
}
