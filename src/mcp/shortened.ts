import { UserError } from '../common/user-error';

/** About 6,000 tokens. */
export const MOST_CHARACTERS = 24_000;

type Json = Record<string, unknown>;

const sizeOf = (value: unknown) => JSON.stringify(value).length;
const isContainer = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/**
 * An answer that fits an assistant's context. Its largest lists are cut, and `cut` gives for each the `rest` that
 * fetches the remainder, such as "findings@40" or "briefs.0.findings@25".
 */
export function shortened(answer: object, rest?: string): Json {
  const whole = JSON.parse(JSON.stringify(answer)) as Json;
  const [, list, start = '0'] = /^(.+)@(\d+)$/.exec(rest ?? '') ?? [];
  const json =
    rest === undefined
      ? whole
      : { list, from: Number(start), items: itemsOf(whole, list).slice(Number(start)) };
  const nameOf = ([first, index, ...others]: string[]) =>
    rest === undefined
      ? [first, index, ...others].filter(Boolean).join('.')
      : [list, ...(index === undefined ? [] : [Number(index) + Number(start)]), ...others].join('.');

  const cuts = new Map<string, { items: unknown[]; left: number }>();
  while (sizeOf(json) > MOST_CHARACTERS) {
    const found = listToCut(json, []);
    if (!found) break;
    const { items, path } = found;
    // As many go as the excess calls for, but no more than half, since another list may be as large.
    const share = Math.min(0.5, (sizeOf(json) - MOST_CHARACTERS) / sizeOf(items));
    const left = items.splice(items.length - Math.ceil(share * items.length)).length;
    const name = nameOf(path);
    cuts.set(name, { items, left: left + (cuts.get(name)?.left ?? 0) });
  }
  const nextOf = (name: string, items: unknown[]) => items.length + (name === list ? Number(start) : 0);
  // A list inside an item that went comes again with that item.
  const isGone = (name: string) =>
    [...cuts].some(
      ([outer, { items }]) =>
        name.startsWith(`${outer}.`) && parseInt(name.slice(outer.length + 1)) >= nextOf(outer, items),
    );
  const cut = [...cuts]
    .filter(([name]) => !isGone(name))
    .map(([name, { items, left }]) => ({ list: name, left, rest: `${name}@${nextOf(name, items)}` }));
  return cut.length === 0
    ? json
    : { ...json, cut, howToGetTheRest: 'Repeat this call, and add the "rest" of an entry in "cut".' };
}

function itemsOf(whole: Json, list: string | undefined): unknown[] {
  const items = list
    ?.split('.')
    .reduce<unknown>((value, key) => (isContainer(value) ? value[key] : undefined), whole);
  if (Array.isArray(items)) return items;
  throw new UserError(
    '"rest" names no list of this answer. Copy it from "cut", or leave it out to begin again.',
  );
}

/** Follows the weight down to a list in which no one item holds most of it. */
function listToCut(value: unknown, path: string[]): { items: unknown[]; path: string[] } | undefined {
  if (!isContainer(value)) return undefined;
  const parts = Object.entries(value).map(([key, part]) => ({ key, part, size: sizeOf(part) }));
  parts.sort((a, b) => b.size - a.size);
  const own = Array.isArray(value) && value.length > 1 ? { items: value as unknown[], path } : undefined;
  if (own && 2 * parts[0].size < sizeOf(value)) return own;
  for (const { key, part } of own ? parts.slice(0, 1) : parts) {
    const inner = listToCut(part, [...path, key]);
    if (inner) return inner;
  }
  return own;
}
