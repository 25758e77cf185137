import { onScale } from '../estimate';
import type { Sad, Section } from '../../model/sad';
import { CHECKLISTS } from '../../presets/checklists';
import type { ChecklistItem } from '../../presets/checklists/checklist';
import { kindOf } from './kinds';

export interface LevelledItem extends ChecklistItem {
  readonly level: number;
}

/**
 * A section's checklist up to a level, on the SAD's own scale. A short scale joins the checklist's three parts,
 * as an estimate does; a long one shares each part out among its levels.
 */
export function itemsOf({ levels }: Pick<Sad, 'levels'>, section: Section, to: number): LevelledItem[] {
  return (CHECKLISTS.get(kindOf(section)) ?? [])
    .flatMap((items, part) => {
      const last = onScale(part + 1, levels);
      const first = Math.min(last, onScale(part, levels) + 1);
      return items.map((item, i) => ({
        ...item,
        level: first + Math.floor((i * (last - first + 1)) / items.length),
      }));
    })
    .filter(({ level }) => level <= to);
}
