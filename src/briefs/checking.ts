import { derived } from '../common/derived';
import type { Sad, Section } from '../model/sad';
import { listed } from '../model/words';
import type { Item, Roll } from '../presets/checklists/checklist';
import type { Point } from './brief';
import { detect } from './detectors';
import { itemsOf } from './items';
import { kindOf } from './kinds';
import { KINDS_WITH_ROLL, rollOf } from './page/rolls';
import type { Sheets } from './page/sheet';

export interface CheckedItem {
  readonly item: Item;
  readonly point: Point;
}

const MOST_NAMED = 8;

/** Each item of a section's checklist up to a level, with the point that it makes on this page. */
export async function checkItems(
  sheets: Sheets,
  sad: Sad,
  section: Section,
  to: number,
): Promise<CheckedItem[]> {
  const sheet = await sheets.of(section);
  const deadPaths = new Set(section.findings?.map(({ path }) => path));
  const checked: CheckedItem[] = [];
  for (const item of itemsOf(sad, section, to)) {
    const names = item.roll ? await namesOn(sheets, sad, item.roll) : [];
    const text = names.length > 0 ? `${item.text}: ${listed(names, MOST_NAMED)}` : item.text;
    checked.push({
      item,
      point: { level: item.level, text, present: detect(sheet, item, { names, deadPaths }) },
    });
  }
  return checked;
}

const firstOfEachKind = derived(
  ({ sections }: Sad) => new Map(sections.toReversed().map((section) => [kindOf(section), section])),
);

async function namesOn(sheets: Sheets, sad: Sad, roll: Roll): Promise<string[]> {
  const [source] = KINDS_WITH_ROLL[roll].flatMap((kind) => firstOfEachKind(sad).get(kind) ?? []);
  return source ? rollOf(await sheets.of(source), roll) : [];
}
