import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { backtest } from './backtest';
import { HALVES } from './cases';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { half: { type: 'string' }, only: { type: 'string' }, cli: { type: 'string' } },
});
const [folder] = positionals;
const half = HALVES.find((each) => each === values.half);

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

if (folder === undefined || half === undefined)
  fail(
    'Usage: tsx bench/corpus/backtest/main.ts FOLDER --half tuning|held-out [--only owner/name] [--cli PATH], with a full clone FOLDER/owner+name of entries in bench/backtest.json.',
  );
backtest(folder, half, { only: values.only, cli: values.cli && resolve(values.cli) }).catch((error) =>
  fail(error.message),
);
