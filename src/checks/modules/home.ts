import { NamedModules } from '../../mentions/named-modules';
import type { ReadSection } from '../../mentions/read-sections';
import type { Module } from '../../repository/modules/module';

const TITLE_OF_A_MAP =
  /building.?block|baustein|bloques|code.?map|structure|layout|module|package|crate|component|director(y|ies)|(development|implementation) view/i;

/** The section that is the map of the code: the one that names most modules, with a bonus for saying so in its title. */
export async function homeOf(
  sections: readonly ReadSection[],
  modules: readonly Module[],
): Promise<string | undefined> {
  let [home, best] = [sections.at(0)?.id, 0];
  for (const section of modules.length > 0 ? sections : []) {
    const { id, title } = section;
    const namedModules = await NamedModules.of(modules, [section]);
    const named = modules.filter((module) => namedModules.maps(module)).length;
    const score = TITLE_OF_A_MAP.test(`${id} ${title}`) ? 1.5 * named + 0.5 : named;
    if (score > best) [home, best] = [id, score];
  }
  return home;
}
