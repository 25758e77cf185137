import { withFloors } from '../src/model/floors';
import { targetsOf, toProblem } from '../src/model/items';
import { stakeholderOutcomes } from '../src/model/satisfaction';
import { search } from '../src/solver/search';
import { generateSad } from './generate';
import { assertAgree, fileWith, LONG, race, ratioOf, timeOf, typical } from './race';
import { table } from './report';

const SECTIONS = 200;

/**
 * A SAD's problem with floors for its three stakeholders of least priority. Each lies halfway between what
 * the best plan leaves them and what a plan for those three alone would, so the floors cost some gain.
 */
export async function problemWithFloors(sad) {
  const floored = sad.stakeholders.toSorted((a, b) => a.priority - b.priority).slice(0, 3);
  const outcomesWith = async (stakeholders) => {
    const { items } = await search(toProblem({ ...sad, stakeholders }, sad.budget), 'auto');
    return new Map(stakeholderOutcomes(sad, targetsOf(items)).map(({ name, after }) => [name, after]));
  };
  const usual = await outcomesWith(sad.stakeholders);
  const favoured = await outcomesWith(
    sad.stakeholders.map((each) => ({ ...each, priority: +floored.includes(each) })),
  );
  const stakeholders = sad.stakeholders.map((each) =>
    floored.includes(each) ? { ...each, floor: (usual.get(each.name) + favoured.get(each.name)) / 2 } : each,
  );
  return withFloors(toProblem(sad, sad.budget), { ...sad, stakeholders }, new Map());
}

export async function benchFloors(shapes) {
  const row = table(`Three floors at ${SECTIONS} sections`, [
    'Shape',
    '`auto`',
    'Plain HiGHS',
    '`auto` ÷ HiGHS',
  ]);
  for (const shape of shapes) {
    const files = [];
    for (const seed of [1, 2, 3])
      files.push(fileWith(await problemWithFloors(generateSad(SECTIONS, shape, seed))));
    const [autos, plains] = ['auto', 'highs'].map((name) => files.map((file) => race(name, file, 0, LONG)));
    autos.forEach((auto, i) => assertAgree(auto, plains[i]));
    const [auto, plain] = [typical(autos), typical(plains)];
    row(shape, timeOf(auto), timeOf(plain), ratioOf(auto, plain));
  }
}
