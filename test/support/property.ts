import fc from 'fast-check';

const seed = Number(process.env.SEED ?? 20261);
const times = Number(process.env.RUNS_TIMES ?? 1);

/** A seeded property test. `npm run fuzz` runs these for longer, with a new seed. */
export function property(title, runs, arbitrary, check) {
  it(`${title} @property`, () =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
      { seed, numRuns: runs * times },
    ));
}
